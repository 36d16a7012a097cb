id: zeta-bracket-minimiser
title: Algorithm 4 returns an ε-optimal point when it returns no step
source: Theorem 35
statement: >-
  If $64(\alpha + 1/c)\gamma^2 \le 1$ and Algorithm 4 returns an approximate minimiser, then $g(y) \le g^* +
  \epsilon$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Algorithm 4, Lemma 30]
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
given: is_minimizer == 1
claim:
  - gap <= eps
  - pull <= c * delta
precision: 128
cases: { quick: 12, full: 600 }
recheck: { quick: never, full: 16 }
controls:
  - name: ε/1000, at the largest δ and the least c
    forall: &slope
      shape: { choices: [hyperbola] }
      frame: { choices: [axes] }
      q: { values: [2] }
      n: { values: [1] }
      gamma: { values: [1] }
      c: { values: [64] }
      closeness: { values: [1] }
      first: { values: [1] }
      second: { values: [1] }
      noise: { values: [1] }
    with: { lipschitz: 0.9 * c * delta / R }
    claim: gap <= eps / 1000
  - name: δ = ε/(μR)
    forall: *slope
    let: { delta: eps / (mu * R) }
    with: { lipschitz: 0.9 * c * delta / R }
  - name: a function that is not convex
    forall:
      shape: { choices: [cosine] }
      frame: { choices: [axes] }
      q: { values: [2] }
      n: { values: [1] }
      stiffness: { values: [0.1] }
      b: { values: [1] }
      accuracy: { values: [1e-6] }
      p: { values: [1] }
    with: { first: R, second: R }
