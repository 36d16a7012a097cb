id: gradient-step-oracle-repaired
title: A short gradient step is an oracle for ω = 128L
source: Section 3.1
statement: >-
  For $L$-smooth $g$, the step $y = x - \nabla g(x)/\omega$ is a $(1/128, 0)$-approximate oracle for $\omega = 128L$.
repairs: gradient-step-oracle
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  n: { int: [1, 6] }
  L: { real: [1e-3, 1e3], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
run:
  experiment: proximal_step
  with:
    shape: shape
    frame: frame
    dim: n
    lipschitz: L
    offset: offset
    oracle: taylor
    regularization: 64 * L
    coefficient: 128 * L
    power: 0
claim: residual <= weight * length / 128
cases: { quick: 60, full: 2000 }
controls:
  - name: α = 1/129
    claim: residual <= weight * length / 129
