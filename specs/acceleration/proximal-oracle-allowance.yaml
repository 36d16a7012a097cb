id: proximal-oracle-allowance
title: The adversary is a proximal oracle, and spends its allowance
source: Definition 5
statement: >-
  The adversarial oracle's residual $\|\nabla g(y) + \omega(s)(y-x)\|$ is at most $\alpha\,\omega(s)s + \delta$, with
  $s = \|y-x\|$. Unless it answers $y = x$, it spends 99% of that, and its answers vary.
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
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [0, 0.9] }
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
    oracle: adversarial
    alpha: alpha
    delta: delta
derive:
  allowance: alpha * weight * length + delta
claim:
  - residual <= allowance
  - length == 0 or residual >= 0.99 * allowance
  - variation > 0
cases: { quick: 60, full: 2000 }
controls:
  - name: half the allowance
    claim: residual <= allowance / 2
