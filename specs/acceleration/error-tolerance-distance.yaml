id: error-tolerance-distance
title: The point x stays within 2‖x*‖ of the minimiser
source: Lemma 15
statement: >-
  If $R \ge \|x^*\|$ and $\delta \le R/(\mu A_K)$ with $\mu = 4\sqrt2/\sqrt{1-\sigma}$, then $\|x_k - x^*\| \le 2R$. The
  paper has $R = \|x^*\|$.
rests_on: [error-tolerance-potential]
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
  share: { real: [0, 1] }
let:
  mu: 4 * sqrt(2) / sqrt(1 - sigma)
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
    drift: share * R / mu
claim: farthest_x <= 2 * R
cases: { quick: 100, full: 4000 }
controls:
  - name: within ‖x*‖
    claim: farthest_x <= R
  - name: δ ten times as large
    with: { drift: 10 * share * R / mu }
