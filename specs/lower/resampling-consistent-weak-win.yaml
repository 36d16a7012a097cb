id: resampling-consistent-weak-win
title: Consistency needs only the win condition with ≤
source: Lemma 11
main: true
statement: >-
  Lemma 11 holds when the win condition has $\le$, if the wall answers with its subgradient of least norm and a tie
  between levels goes to the lowest index. This admits queries in the revealed span.
rests_on: [Lemma 3, wall-hides-later-vectors, wall-covers-later-levels, resampling-level-step]
forall:
  who: { choices: [subgradient, frontier, probe, random, collector] }
  where: { choices: [lazy, dense] }
  N: { int: [2, 6] }
  d: { int: [N + 1, 100], scale: log }
  Q: { int: [1, 4] }
  C: { real: [1 / ln(d), 12 / ln(d)] }
  delta: { real: [0.01, 0.99] }
let:
  kappa: sqrt(C * ln(d) / d)
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, space: where }
given: b_wins == 1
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
      where: { choices: [lazy] }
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
