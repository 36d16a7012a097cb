id: zeta-bracket-sharp
title: In one variable, the band in which the search ends is reached at both ends
source: Theorem 35, proof
statement: >-
  Let $e = \alpha + 1/c$ and $w = ((1+e)/(1-e))^{\gamma/(\gamma+1)}\,\zeta^*(\ell)/\zeta^*(u)$. In one variable, if
  neither end is short, $\frac34/w \le \zeta(u) < \frac34 \le \zeta(\ell) \le \frac34w$. An adversary that follows the
  bisection reaches 99% of the way to either end. Here $\omega(s) = b + (s/R)^p$.
sharpens: [zeta-bracket, line-search-guarantee-repaired]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  aim: { choices: [high, low] }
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
  e: alpha + 1 / c
run:
  experiment: line_search
  with:
    shape: shape
    degree: q
    width: R
    lipschitz: stiffness * R^(2 - q)
    floor: b
    coefficient: R^-p
    power: p
    optimum: R
    first: first * closeness * mu * R
    second: second * closeness * mu * R
    aim: aim
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
derive:
  w: ((1 + e) / (1 - e))^(gamma / (gamma + 1)) * exact_ratio
given: is_minimizer == 0
claim:
  - 3/4 <= zeta <= 3/4 * w
  - 3/4 / w <= upper_zeta < 3/4
precision: 128
cases: { quick: 12, full: 800 }
controls:
  - name: 99% of the way up
    forall: &flat
      gamma: { values: [1] }
      p: { values: [1] }
      b: { values: [0] }
      stiffness: { values: [1e-3] }
      c: { values: [1e5] }
      alpha: { values: [1/65] }
      aim: { choices: [high] }
    claim: zeta <= 3/4 * w^0.99
  - name: 99% of the way down
    forall: { <<: *flat, aim: { choices: [low] } }
    claim: 3/4 / w^0.99 <= upper_zeta
  - name: with α = 1/2, ζ(u) is still at least 1/2
    forall: { <<: *flat, aim: { choices: [low] }, alpha: { values: [1/2] } }
    claim: 1/2 <= upper_zeta
