id: long-step-bound
title: No step is longer than 8cμR
source: Lemma 29
main: true
statement: >-
  If $16(\alpha + 1/c)\gamma \le 1$ and $\delta \le 8\mu R\,\omega(8\mu R)$, then $\|y_\theta - \tilde x_\theta\| \le
  8c\mu R$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 27, long-step-exact, step-bound-constants]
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
claim: length <= 8 * c * mu * R
cases: { quick: 150, full: 6000 }
controls:
  - name: 4μR
    claim: length <= 4 * mu * R
  - name: no bound on δ
    forall: { noise: { real: [1, 1e9], scale: log } }
  - name: ends far from the minimiser
    forall: { closeness: { real: [1, 1e6], scale: log } }
survivors:
  - of: length <= 8 * c * mu * R
    room: 30
    because: The factor c is not needed. `long-step-bound-sharp` has 11μR.
