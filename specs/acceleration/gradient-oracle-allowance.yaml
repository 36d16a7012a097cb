id: gradient-oracle-allowance
title: The adversarial gradient is off by exactly δ
source: Definition 6
statement: The adversarial gradient oracle has $\|v - \nabla g(x)\| = \delta$.
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  noise: { real: [1e-6, 1], scale: log }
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
    optimum: R
    offset: R
    delta: delta
claim: gradient_error == delta
cases: { quick: 20, full: 400 }
controls:
  - name: a smaller error
    claim: gradient_error <= 0.999 * delta
