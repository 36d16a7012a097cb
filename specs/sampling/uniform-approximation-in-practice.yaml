id: uniform-approximation-in-practice
title: The field's true error is far below the bound
source: Lemma 9
statement: >-
  The error that the search finds is within $\exp(-1/(2\eta^2))\,L/2 + (4 + \eta\sqrt{d})\,L/\sqrt{N}$, in all but
  one run in ten. That implies the lemma's bound.
  This is an observation, not a theorem. Its shape is that of the noise at the centre plus the
  first-order change across the ball. Here $L = 1$.
sharpens: [uniform-approximation, uniform-approximation-below-lipschitz]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 512], scale: log }
  N: { int: [16, "ceil(40000 / d)"], scale: log }
  eta: { real: [0.05, 0.999999] }
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, starts: 2 }
claim: worst_error <= exp(-1 / (2 * eta^2)) / 2 + (4 + eta * sqrt(d)) / sqrt(N)
probability:
  fails_at_most: 1/10
  trials: { quick: 50, full: 400 }
cases: { quick: 4, full: 60 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: an eighth of the noise term
    forall: { function: { choices: [l2-norm] }, d: { values: [8] }, N: { values: [16] }, eta: { values: [0.2] } }
    claim: worst_error <= exp(-1 / (2 * eta^2)) / 2 + (4 + eta * sqrt(d)) / (8 * sqrt(N))
  - name: an error that falls like 1/N
    forall: { function: { choices: [l2-norm] }, d: { values: [2] }, N: { values: [200] }, eta: { values: [0.2] } }
    claim: worst_error <= exp(-1 / (2 * eta^2)) / 2 + (4 + eta * sqrt(d)) / N
  - name: no ratio of densities
    forall: { function: { choices: [absolute] }, d: { values: [1] }, N: { values: [8000] }, eta: { values: [0.33] } }
    with: { fault: no-density-ratio }
    probability: { fails_at_most: 1/10, trials: 12 }
