id: uniform-approximation
title: The sampled field is uniformly close to ∇g
source: Lemma 9
statement: >-
  With probability $1 - \delta$, the error $\|v(y) - \nabla g(y)\|$ on the ball $\|y - c\| \le \eta r/4$ is at most
  $5L\exp(-1/(2\eta^2)) + (8L/\sqrt{N})\sqrt{d\ln(9d)/\eta^2 + \ln(1/\delta)}$. The maximum is searched for by
  ascent, so it is a lower estimate. Here $L = 1$.
rests_on: [Lemma 8, Lemma 23, field-concentration, net-size, net-transfer, union-bound-radius]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 512], scale: log }
  N: { int: [1, 200], scale: log }
  eta: { real: [0.05, 0.999999] }
  delta: { real: [0.2, 0.499999] }
  r: { real: [1e-6, 1e6], scale: log }
  t: { real: [0, 3] }
let:
  bound: 5 * exp(-1 / (2 * eta^2)) + 8 / sqrt(N) * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, radius: r, distance: t }
claim: worst_error <= bound
probability:
  fails_at_most: delta
  trials: { quick: 22, full: 200 }
cases: { quick: 16, full: 100 }
recheck: 200
controls:
  - name: a twenty-fifth of the bound
    forall: { function: { choices: [absolute] }, d: { values: [1] }, N: { values: [1] }, eta: { values: [0.9] }, delta: { values: [0.2] }, t: { values: [0] } }
    claim: worst_error <= bound / 25
