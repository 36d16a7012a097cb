id: query-gap
title: When B wins, every query has a gap of 1/(4√N)
source: Lemma 12
statement: If B wins and $\ln(N) N \sqrt{C \ln d / d} \le 1/4$, then every query has $f(x) - f^* \ge 1/(4\sqrt{N})$.
rests_on:
  [Lemma 2, query-gap-first-claim, lower-bound-exponent, query-gap-depth-of-wall, query-gap-radius, query-gap-radius-inference, query-gap-last-step]
forall:
  N: { int: [1, 16], scale: log }
  d: { int: [2 * N, 1e15], scale: log }
  Q: { values: [30] }
let:
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: random }
given: b_wins_strictly == 1
claim: min_gap >= 1 / (4 * sqrt(N))
expect: refuted
fault: statement
consequence: >-
  The rate is unchanged. The lemma fails only at N = 1, where its hypothesis holds in every dimension, however wide the
  cones are.
