id: error-tolerance
title: Small errors add little to the potential
source: Lemma 15
main: true
statement: >-
  If $\delta \le c\sqrt{1-\sigma}\,R/A_K$, then $\delta_k \le c(1+3c)R^2$ for $k \le K$. The paper has $R = \|x^*\|$, and
  any $R \ge \|x^*\|$ serves.
rests_on: [Theorem 14, error-tolerance-constants]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  nearness: { values: [1, 0.9, 1e-3] }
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
    optimum: nearness * R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: delta_k <= c * (1 + 3 * c) * R^2
cases: { quick: 150, full: 4000 }
controls:
  - name: no square term
    claim: delta_k <= c * R^2
  - name: no linear term
    claim: delta_k <= 3 * c^2 * R^2
  - name: 1 in place of 3
    claim: delta_k <= c * (1 + c) * R^2
  - name: no factor √(1 − σ) on δ
    with: { drift: c * R }
  - name: the gradient taken at x̃ in place of y
    with: { flaw: stale_gradient }
survivors:
  - of: delta_k
    because: >-
      The bound has room for the square term twice over. The control with 1 in place of 3 shows that it has little more.
