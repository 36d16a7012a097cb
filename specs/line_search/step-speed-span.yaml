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
  frame: { choices: [axes, rotated, chain] }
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
  stride: { real: [1e-4, 0.999], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  other: theta + stride * (1 - theta)
run:
  experiment: zeta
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
    first: first * closeness * mu * R
    second: second * closeness * mu * R
    position: theta
    other: other
given: span >= 1e-9 * R
claim:
  - step_change <= (2 + gamma) * span * (other - theta)
  - step_change <= sqrt(1 + gamma) * span * (other - theta)
cases: { quick: 200, full: 8000 }
controls:
  - name: 1 in place of √(1 + γ)
    forall: { gamma: { values: [6] }, p: { values: [6] }, b: { values: [0] }, n: { int: [3, 8] }, closeness: { real: [0.1, 1] } }
    claim: step_change <= span * (other - theta)
