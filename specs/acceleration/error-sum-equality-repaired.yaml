id: error-sum-equality-repaired
title: The sum of the errors is within its bound
source: Lemma 15, proof
statement: $\delta_k \le c[c + (1 + \sqrt2c)]\|x^*\|^2 + \frac{c^2}{2}\|x^*\|^2$.
repairs: error-sum-equality
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  c: { real: [1e-4, 100], scale: log }
run:
  experiment: framework
  with:
    shape: shape
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: delta_k <= (c * (c + 1 + sqrt(2) * c) + c^2 / 2) * R^2
cases: { quick: 60, full: 2000 }
controls:
  - name: half of it
    claim: delta_k <= (c * (c + 1 + sqrt(2) * c) + c^2 / 2) * R^2 / 2
