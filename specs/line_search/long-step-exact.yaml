id: long-step-exact
title: The exact step is no longer than the way to the minimiser
source: Lemma 29, proof
statement: >-
  $\|y^* - \tilde x\| \le \|x^* - \tilde x\|$, and if $\omega(s)s \ge c\delta$ then $s \le 2\|y^* - \tilde x\|$. Here
  $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 27]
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
claim:
  - exact_length <= center_distance
  - length <= 2 * exact_length
cases: { quick: 100, full: 4000 }
controls:
  - name: half the way
    claim: exact_length <= center_distance / 2
