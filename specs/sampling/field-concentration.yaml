id: field-concentration
title: At one point the field concentrates as Pinelis's inequality says
source: Lemma 9, proof
statement: >-
  At a fixed $y$ in the ball, the error reaches $2L\exp(-1/(2\eta^2)) + 4Lt$ with probability at most
  $2\exp(-Nt^2/2)$. Here $L = 1$, and $t$ is set by that probability.
rests_on: [Lemma 23, one-sample-error]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  N: { int: [1, 1000], scale: log }
  eta: { real: [0.05, 0.999999] }
  rate: { real: [0.05, 0.9] }
let:
  t: sqrt(2 * ln(2 / rate) / N)
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta }
claim: point_error < 2 * exp(-1 / (2 * eta^2)) + 4 * t
probability:
  fails_at_most: rate
  trials: { quick: 100, full: 1000 }
cases: { quick: 8, full: 80 }
recheck: 200
controls:
  - name: t/4 in place of 4t
    forall: { function: { choices: [l2-norm] }, d: { values: [8] }, N: { values: [16] }, eta: { values: [0.2] }, rate: { values: [0.1] } }
    claim: point_error < 2 * exp(-1 / (2 * eta^2)) + t / 4
