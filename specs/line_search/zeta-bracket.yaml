id: zeta-bracket
title: Algorithm 4 returns a step with ζ in [1/2, 1]
source: Theorem 35
main: true
statement: >-
  If $64(\alpha + 1/c)\gamma^2 \le 1$ and Algorithm 4 returns a step, then $\zeta \in [\frac12, 1]$, the step meets
  Definition 5, and $\delta \le \omega(s)s/c$. The bracket is then narrower than the printed $\tau$. Here $\omega(s) = b +
  (s/R)^p$.
rests_on: [Algorithm 4, Lemma 25, Lemma 27, Lemma 28, Lemma 31, Lemma 32, Lemma 33, Lemma 34, bracket-chain-repaired]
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
  aim: { choices: [none, high, low] }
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
  last: 1 / (200 * (1 + A * far + 4 * mu * R / (A * delta) + mu * R / delta * far))
  tau: min(1/4, sqrt(1 / (4 * A * far)) / 2, A * delta / (64 * mu * R), c * delta / (360 * mu * gamma * R * far), last)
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
    aim: aim
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: is_minimizer == 0
claim:
  - 1/2 <= zeta <= 1
  - residual <= alpha * pull + delta
  - delta <= pull / c
  - upper - lower < tau
precision: 128
cases: { quick: 14, full: 2000 }
controls:
  - name: a τ about a million times coarser
    with: { radius: R / 1e6 }
  - name: 0.76 in place of 1
    forall: &high
      gamma: { values: [1] }
      p: { values: [1] }
      b: { values: [0] }
      stiffness: { values: [1e-3] }
      c: { values: [1000] }
      aim: { choices: [high] }
      alpha: { values: [1/64 - 1/1000] }
    claim: zeta <= 0.76
  - name: 0.7501 in place of 1/2
    claim: zeta >= 0.7501
  - name: α = 1/3
    forall: { <<: *high, alpha: { values: [1/3] } }
  - name: an oracle with twice the error
    forall: *high
    with: { alpha: 2 * alpha }
survivors:
  - of: delta <= pull / c
    room: 4
    because: >-
      No search here ends within a factor 2 of the threshold of a short step. The second bound on δ is never the lesser one
      here. `long-step-bound` runs at that bound.
  - of: upper - lower < tau
    because: >-
      The last of τ's five terms is the least in these cases, and the mutants that change it by a factor are refuted. The
      others change a term that is not the least.
