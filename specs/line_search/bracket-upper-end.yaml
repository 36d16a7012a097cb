id: bracket-upper-end
title: The bracket ends away from θ = 1
source: Lemma 33
statement: >-
  When Algorithm 4 stops, $u \le \max\{\frac34, 1 - \frac12\sqrt{1/(4A\,\omega(8c\mu R))}\}$. The claim is written for
  $1 - u$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [theta-upper-bound]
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
claim: 1 - upper >= min(1/4, sqrt(1 / (4 * A * far)) / 2)
precision: 128
cases: { quick: 25, full: 800 }
controls:
  - name: four times as far from 1, for a nearly constant ω
    forall: { p: { values: [0.001] } }
    claim: 1 - upper >= min(1/4, 2 * sqrt(1 / (4 * A * far)))
