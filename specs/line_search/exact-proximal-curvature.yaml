id: exact-proximal-curvature
title: G is as convex as ω
source: Lemma 26
statement: $\nabla^2G(y) \succeq \omega(\|y-x\|)\,I$.
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [1e-3, 0.9], scale: log }
run:
  experiment: proximal_step
  with:
    shape: shape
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
claim: least_curvature >= weight
cases: { quick: 100, full: 4000 }
controls:
  - name: 1% more
    claim: least_curvature >= 1.01 * weight
