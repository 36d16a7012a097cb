id: resampling-consistent
title: When B wins, the final function gives every answer
source: Lemma 11
statement: >-
  If B wins and $\gamma = 2\delta\kappa$, then every query has the same value and gradient under the function of its
  round as under the final function. Here $C$ is so small that B often loses.
rests_on: [Lemma 3, wall-hides-later-vectors, wall-covers-later-levels, resampling-level-step]
forall:
  who: { choices: [random, smoothing] }
  N: { int: [2, 6] }
  d: { int: [N + 1, 1e15], scale: log }
  Q: { int: [1, 4] }
  C: { real: [3 / ln(d), 16 / ln(d)] }
  delta: { real: [0.01, 0.99] }
let:
  kappa: sqrt(C * ln(d) / d)
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins_strictly == 1
claim:
  - value_drift == 0
  - gradient_drift == 0
cases: 250
controls:
  - name: also when B loses
    given: []
  - name: half of γ, as in the main text
    forall:
      who: { choices: [random] }
      N: { values: [2] }
      d: { int: [100, 1000] }
      Q: { values: [4] }
      C: { values: [4 / ln(d)] }
      delta: { values: [0.99] }
    let: { gamma: delta * kappa }
    cases: 2000
  - name: no wall
    forall:
      delta: { real: [0.01, 0.1] }
    with: { function: nemirovski }
