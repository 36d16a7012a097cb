id: exact-proximal-hessian
title: The formula for ∇²G agrees with differences of G
source: Lemma 26, proof
statement: >-
  $\nabla^2G(y) = \nabla^2g(y) + \omega(s)I + \omega'(s)(y-x)(y-x)^\top/s$ with $s = \|y - x\|$. Along a random line,
  second differences of the values at the spacing $10^{-15}s$ agree with it to 20 digits. Here $\omega(s) = b + (s/R)^p$.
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
  length: { real: [1e-3, 1e2], scale: log }
run:
  experiment: curvature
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
    length: length * R
    spacing: 1e-15 * length * R
derive:
  isotropic: b + length^p
  radial: p * length^p * alignment^2
claim: abs(second_difference - objective_difference - isotropic - radial) <= 1e-20 * isotropic
precision: 256
cases: { quick: 20, full: 1000 }
controls:
  - name: no term in ω′
    derive: { radial: 0 }
  - name: the term in ω′ counted in every direction
    derive: { radial: p * length^p }
  - name: ω/2
    derive: { isotropic: (b + length^p) / 2 }
