id: exact-proximal-residual
title: The minimiser of G is a (0, 0) oracle
source: Lemma 26
statement: The minimiser $y^*$ of $G(y) = g(y) + W(\|y-x\|)$ has $\nabla g(y^*) + \omega(\|y^*-x\|)(y^*-x) = 0$.
rests_on: [exact-proximal-minimum]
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
claim: residual == 0
cases: { quick: 40, full: 2000 }
controls:
  - name: an oracle with α = 10⁻²⁰
    with:
      oracle: adversarial
      alpha: 1e-20
