id: uniform-approximation-below-lipschitz
title: With the N that the lemma asks for, the error is at most L/5
source: Lemma 9
statement: >-
  Here $N$ is the least that brings the lemma's bound down to $L/5$. That takes some 55,000 samples at $d = 1$, and
  some 350,000 at $d = 4$. Here $L = 1$.
rests_on: [Lemma 8, Lemma 23]
forall:
  d: { int: [1, 4], scale: log }
  function: { choices: [absolute, hinge, l2-norm, l1-norm] }
  eta: { real: [0.28, 0.32] }
  t: { real: [0, 2] }
let:
  delta: 0.49
  bias: 5 * exp(-1 / (2 * eta^2))
  spread: 8 * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
  N: ceil((spread / (1/5 - bias))^2)
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, distance: t, starts: 1, moves: 2 }
claim: worst_error <= bias + spread / sqrt(N) <= 1/5
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 24 }
cases: { quick: 2, full: 24 }
recheck: { quick: never, full: 1000000000 }
# Seven trials can uphold a rate of 0.49, but it takes more to refute one.
controls:
  - name: four samples, whatever N is
    with: { samples: 4 }
    probability: { fails_at_most: delta, trials: 80 }
  - name: the zero field
    with: { fault: zero-field, samples: 100 }
    probability: { fails_at_most: delta, trials: 40 }
