id: exact-proximal-minimum
title: The exact step is the one minimiser of G
source: Lemma 26
statement: $G(y) > G(y^*)$ for other points $y$, with $W(s) = \int_0^s\omega(u)u\,du$ in closed form.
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
claim: suboptimality > 0
cases: { quick: 40, full: 2000 }
controls:
  - name: G is flat
    claim: suboptimality <= 0
