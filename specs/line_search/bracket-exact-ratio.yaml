id: bracket-exact-ratio
title: ζ* changes little across the final bracket
source: Theorem 35, proof
statement: >-
  If neither end is short, $\|y^*_u - \tilde x_u\| \ge c\delta/(15\,\omega(8c\mu R))$ and $\zeta^*(\ell) \le
  e^{1/10}\zeta^*(u)$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 31, Lemma 32, bracket-slope-ends, bracket-distance-from-one-repaired, bracket-step-constants, bracket-slope-constants]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  far: b + (8 * c * mu)^p
run:
  experiment: line_search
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
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: is_minimizer == 0
claim:
  - upper_exact_length >= c * delta / (15 * far)
  - exact_ratio <= exp(1/10)
precision: 128
cases: { quick: 20, full: 800 }
controls:
  - name: a search with a coarse τ
    forall: { b: { values: [0] }, p: { values: [1] }, heaviness: { values: [0] }, closeness: { values: [1] }, stiffness: { real: [0.01, 1], scale: log } }
    with: { radius: R / 1e15 }
