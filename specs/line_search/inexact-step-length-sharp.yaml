id: inexact-step-length-sharp
title: An inexact step is within 2(α + 1/c)s of the exact one
source: Lemma 27, proof
statement: >-
  If $\omega(s)s \ge c\delta$, then $\|y - y^*\| \le 2(\alpha + 1/c)s$, with no factor $\gamma$. The proof is in the
  notes on the line search. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 26]
sharpens: inexact-step-length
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
claim: displacement <= 2 * e * length
cases: { quick: 300, full: 10000 }
controls:
  - name: 1/2 in place of 2
    claim: displacement <= e * length / 2
