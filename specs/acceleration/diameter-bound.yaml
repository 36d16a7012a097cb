id: diameter-bound
title: The iterates stay within μ‖x*‖ of the minimiser
source: Lemma 17
main: true
statement: >-
  If $R \ge \|x^*\|$ and $\delta \le R/(\mu A_K)$ with $\mu = 4\sqrt2/\sqrt{1-\sigma}$, then $y_k$ and every point between
  $x_k$ and $y_k$ are within $\mu R$ of $x^*$. The distance is greatest at an end. The paper has $R = \|x^*\|$.
rests_on: [Lemma 15, diameter-step-sizes, diameter-constants]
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
    iteration: k
    drift: share * R / mu
claim:
  - y_distance <= mu * R
  - x_distance <= mu * R
cases: { quick: 150, full: 4000 }
controls:
  - name: within ‖x*‖
    claim: y_distance <= R
  - name: no factor 1/√(1 − σ)
    forall: { sigma: { values: [1 - 1e-6] }, share: { values: [1] }, K: { values: [1] }, stiffness: { values: [1e-3] }, shape: { choices: [hyperbola] } }
    with: { step_size: 1e-6 }
    claim: y_distance <= 4 * sqrt(2) * R
  - name: δ a hundred times as large
    with: { drift: 100 * share * R / mu }
  - name: the gradient taken at x̃ in place of y
    with: { flaw: stale_gradient }
survivors:
  - of:
      - y_distance <= mu * R
      - x_distance <= mu * R
    room: 10
    because: The factor 4√2 in μ is generous. `lemma-diameter-sharp` has the true constant for δ = 0.
