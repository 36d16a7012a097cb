id: bracket-lower-end
title: The bracket ends away from θ = 0, unless the step at u is short
source: Lemma 34
statement: >-
  When Algorithm 4 stops, $\ell \ge \min\{\frac14, A\delta/(64\mu R)\}$, or the step at $u$ has $\omega(s)s \le
  c\delta$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [theta-lower-bound]
repairs: short-step-has-a-weight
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
given: upper_pull > c * delta
claim: lower >= min(1/4, A * delta / (64 * mu * R))
precision: 128
cases: { quick: 20, full: 800 }
controls:
  - name: no exception for a short step
    forall: { b: { values: [0] }, first: { values: [0] }, second: { values: [0] } }
    given: []
  - name: a search with a coarse τ
    forall: { b: { values: [0] }, p: { values: [gamma] }, heaviness: { values: [0] } }
    with: { radius: R / 1e15 }
