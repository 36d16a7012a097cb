id: step-condition
title: A proximal step with a matching λ serves Algorithm 3
source: Lemma 16
main: true
statement: >-
  If $y$ is an $(\alpha, \delta)$-approximate proximal step of length $s$ from $\tilde x$, and
  $\frac{1-\sigma}{1-\alpha} \le \lambda\omega(s) \le 1$, then $\|\lambda\nabla g(y) + y - \tilde x\| \le \sigma s +
  \lambda\delta$.
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [adversarial, outward, inward] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [0, 0.99] }
  sigma: { real: [alpha + 1e-6, 1 - 1e-6] }
  zeta: { real: [(1 - sigma) / (1 - alpha), 1] }
  noise: { real: [1e-9, 1], scale: log }
let:
  delta: noise * R
run:
  experiment: proximal_step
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
    offset: offset * R
    oracle: oracle
    alpha: alpha
    delta: delta
    zeta: zeta
given: weight > 0
claim: step_residual <= sigma * length + zeta / weight * delta
cases: { quick: 300, full: 10000 }
controls:
  - name: λω down to 1 − σ
    forall:
      zeta: { real: [1 - sigma, 1] }
  - name: λω up to 2
    forall:
      zeta: { real: [1, 2] }
  - name: no error term
    claim: step_residual <= sigma * length
  - name: 0.9σ
    claim: step_residual <= 0.9 * sigma * length + zeta / weight * delta
  - name: an oracle that is less accurate than α says
    with: { alpha: (1 + alpha) / 2 }
