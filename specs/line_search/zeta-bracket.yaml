id: zeta-bracket
title: Algorithm 4 returns a step with ζ in [1/2, 1]
source: Theorem 35
statement: >-
  If $64(\alpha + 1/c)\gamma^2 \le 1$ and Algorithm 4 returns a step, then $\zeta \in [\frac12, 1]$, the step meets
  Definition 5, and $\delta \le \omega(s)s/c$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Algorithm 4, Lemma 25, Lemma 27, Lemma 28, Lemma 31, Lemma 32, Lemma 33, Lemma 34, bracket-chain-repaired]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
  - 1/2 <= zeta <= 1
  - residual <= alpha * pull + delta
  - delta <= pull / c
precision: 128
cases: { quick: 50, full: 2000 }
controls:
  - name: no step has ζ ≥ 3/4, with the exact oracle
    forall:
      oracle: { choices: [exact] }
    claim: zeta < 3/4
  - name: no step has ζ ≥ 3/4, with the adversarial oracle
    forall:
      oracle: { choices: [adversarial] }
    claim: zeta < 3/4
  - name: the adversary cannot move ζ by 0.1%
    forall:
      oracle: { choices: [adversarial] }
      stiffness: { values: [1] }
      gamma: { values: [1] }
      p: { values: [1] }
      b: { values: [0] }
      c: { values: [1000] }
      alpha: { values: [1/70] }
    claim: zeta <= 0.751
