id: uniform-approximation-below-lipschitz
title: The uniform bound holds where it says something
source: Lemma 9
statement: >-
  No field is further than $4L$ from $\nabla g$, so the lemma's bound has content only for large $N$. Here $N$ brings
  it below $L = 1$, which takes about 130,000 samples at $d = 32$.
rests_on: [Lemma 8, Lemma 23]
forall:
  d: { int: [1, 32], scale: log }
  function: { choices: [absolute, hinge, l2-norm, l1-norm] }
  eta: { real: [0.3, 0.4] }
let:
  delta: 0.49
  bias: 5 * exp(-1 / (2 * eta^2))
  spread: 8 * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
  N: ceil((spread / (0.99 - bias))^2)
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, distance: 1/2, starts: 2, moves: 2 }
claim: worst_error <= bias + spread / sqrt(N) < 1
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 24 }
cases: { quick: 4, full: 24 }
recheck: 1000000000
controls:
  - name: a thousandth of the bound
    forall: { d: { values: [2] }, function: { choices: [l1-norm] }, eta: { values: [0.35] } }
    with: { starts: 1, moves: 0 }
    claim: worst_error <= (bias + spread / sqrt(N)) / 1000
    probability: { fails_at_most: 0.1, trials: 12 }
