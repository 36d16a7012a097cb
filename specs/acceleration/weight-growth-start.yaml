id: weight-growth-start
title: The total weight is not small at the start
source: Lemma 18
statement: >-
  Under the same hypotheses $A_k \ge 1/(2\omega(\mu\|x^*\|/4)) \ge 1/(2\omega(2\mu R))$ for every $k \ge 1$. Here
  $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 15]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0.001, 3] }
  b: { values: [0, 1] }
  alpha: { real: [0, 0.999] }
  ceiling: { real: [1, 1e6], scale: log }
  K: { int: [1, 4], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: weight_growth
  with:
    shape: shape
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    floor: b
    coefficient: R^-p
    power: p
    optimum: R
    iterations: K
    zeta: 1/2
    ceiling: ceiling
    delta: R / (mu * ceiling)
given: steps >= 1
claim:
  - total_weight >= 1 / (2 * (b + (mu / 4)^p))
  - total_weight >= 1 / (2 * (b + (2 * mu)^p))
cases: { quick: 100, full: 3000 }
controls:
  - name: twice as large
    claim: total_weight >= 1 / (b + (mu / 4)^p)
