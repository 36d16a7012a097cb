id: long-step-bound-sharp
title: No step is longer than 11μR
source: Lemma 29, proof
statement: >-
  Under the same hypotheses $\|y_\theta - \tilde x_\theta\| \le 11\mu R$, with no factor $c$. The proof is in the notes on
  the line search. Here $\omega(s) = b + (s/R)^p$.
sharpens: long-step-bound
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
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * 8 * mu * R * (b + (8 * mu)^p)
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
claim: length <= 11 * mu * R
cases: { quick: 80, full: 4000 }
controls:
  - name: 8 in place of 11
    forall: { noise: { values: [1] }, p: { values: [0.001] }, stiffness: { values: [1e-3] }, gamma: { values: [1] } }
    claim: length <= 8 * mu * R
