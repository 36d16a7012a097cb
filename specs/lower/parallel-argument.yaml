id: parallel-argument
title: Nemirovski's function gives away one vector a round
source: Section 2.2
statement: >-
  With $\gamma = C\sqrt{\ln d / d}$ and $C$ large enough, with high probability every query has products within
  $\gamma/2$ with the hidden vectors, reveals no later vector, and has a gap of at least $1/\sqrt{N} - (N+1)\gamma$.
rests_on: [Lemma 10, nemirovski-value-at-optimum]
forall:
  N: { int: [1, 32], scale: log }
  d: { int: [1e4 * N^3, 1e15], scale: log }
  Q: { int: [1, 8] }
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
let:
  rho: 0.1
  C: 2 * sqrt(12 + 4 * ln(Q / rho) / ln(d))
  gamma: C * sqrt(ln(d) / d)
run:
  experiment: game
  with:
    { dim: d, rounds: N, queries: Q, kappa: gamma / 2, delta: 1/2, gamma: gamma, player: who, form: fixed, function: nemirovski }
claim:
  - b_wins == 1
  - leaks == 0
  - min_gap >= 1 / sqrt(N) - (N + 1) * gamma
probability:
  fails_at_most: rho
  trials: { quick: 50, full: 200 }
recheck: 64
controls:
  - name: C a hundred times smaller
    let:
      C: sqrt(12 + 4 * ln(Q / rho) / ln(d)) / 50
