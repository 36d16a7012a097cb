id: potential-inequality
title: The potential of Algorithm 3 grows only by its errors
source: Theorem 14
main: true
statement: >-
  $A_k[g(y_k) - g^*] + \frac12\|x_k - x^*\|^2 + \sum_i \frac{(1-\sigma)A_i}{2\lambda_i}\|y_i - \tilde x_{i-1}\|^2 \le
  \frac12\|x^*\|^2 + \delta_k$, where $\delta_k = \delta\sum_i a_i\|x_i - x^*\| + \frac{\delta^2}{2(1-\sigma)}\sum_i
  a_i^2$.
rests_on: [Remark 13, potential-young-inequality]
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
  noisy: { values: [0, 1] }
  drift: { real: [1e-6, 1e3], scale: log }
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
    drift: noisy * drift * R
derive:
  potential: total_weight * gap + x_distance^2 / 2 + (1 - sigma) / 2 * step_sum
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: potential <= R^2 / 2 + delta_k
cases: { quick: 200, full: 6000 }
controls:
  - name: no error term
    claim: potential <= R^2 / 2
  - name: no square term
    claim: potential <= R^2 / 2 + error * distance_sum
  - name: 1 in place of 1 − σ
    claim: potential + sigma / 2 * step_sum <= R^2 / 2 + delta_k
  - name: twice the weight on the gap
    claim: potential + total_weight * gap <= R^2 / 2 + delta_k
  - name: half of the linear error term
    claim: potential <= R^2 / 2 + delta_k - error * distance_sum / 2
  - name: steps that are less accurate than σ says
    with: { sigma: (1 + sigma) / 2 }
  - name: a function that is not convex
    forall: { shape: { choices: [cosine] }, stiffness: { real: [1e-3, 1e-2] }, spread: { values: [1] } }
    with: { width: 1.2 * R }
  - name: the gradient taken at x̃ in place of y
    with: { flaw: stale_gradient }
