id: exact-proximal-minimum
title: The exact step is the one minimiser of G
source: Lemma 26
statement: $G(y) > G(y^*)$ for other points $y$, with $W(s) = \int_0^s\omega(u)u\,du$ in closed form.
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
  alpha: { real: [1e-3, 0.9], scale: log }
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
claim: suboptimality > 0
cases: { quick: 40, full: 2000 }
controls:
  - name: for a constant ω, the penalty ω·s² has the same minimiser as W
    forall: { p: { values: [0] }, b: { values: [0] } }
    with: { oracle: proximal_point, regularization: 2, excess: 0 }
    claim: suboptimality == 0
