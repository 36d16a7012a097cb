id: step-speed-span
title: The speed of the exact step against the span
source: Lemma 31, proof
statement: >-
  The speed is at most $(2+\gamma)\|x^{(2)} - x^{(1)}\|$, and in fact at most $\sqrt{1+\gamma}\,\|x^{(2)} -
  x^{(1)}\|$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 26]
sharpens: step-speed
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  alpha: { real: [0, 1/64] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-6, 1 - 1e-6] }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: zeta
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
    first: first * closeness * mu * R
    second: second * closeness * mu * R
    position: theta
given:
  - center_distance >= 1e-9 * R
  - span >= 1e-9 * R
claim:
  - speed <= (2 + gamma) * span
  - speed <= sqrt(1 + gamma) * span
cases: { quick: 200, full: 8000 }
controls:
  - name: 0.9 of the span
    claim: speed <= 0.9 * span
