id: inexact-step-length
title: An inexact step is about as long as the exact one
source: Lemma 27
main: true
statement: >-
  If $8(\alpha + 1/c)\gamma \le 1$ and $\omega(s)s \ge c\delta$, the exact step's length is within $8(\alpha +
  1/c)\gamma s$ of $s$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 26, inexact-step-constants]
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
  oracle: { choices: [adversarial, outward, inward] }
  c: { real: [8 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (8 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: oracle
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: abs(exact_length - length) <= 8 * e * gamma * length
cases: { quick: 200, full: 8000 }
controls:
  - name: no bound on δ
    given: length > 0
  - name: 1/2 in place of 8γ
    claim: abs(exact_length - length) <= e * length / 2
  - name: no term 1/c
    claim: abs(exact_length - length) <= 8 * alpha * gamma * length
  - name: no term α
    claim: abs(exact_length - length) <= 8 / c * gamma * length
survivors:
  - of: abs(exact_length - length) <= 8 * e * gamma * length
    room: 16
    because: The factor 8γ is loose. `lemma-inexact-step-sharp` has 1 in its place.
