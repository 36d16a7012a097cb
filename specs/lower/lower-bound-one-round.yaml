id: lower-bound-one-round
title: The lower bound for a single round, with the appendix's constants
source: Theorem 1
statement: >-
  At $N = 1$ the hypothesis $\ln(N) N \sqrt{C \ln d / d} \le 1/4$ holds in every dimension. So with probability
  $1 - \rho$ every query has $f(x) - f^* \ge 1/4$.
rests_on: [Lemma 12]
forall:
  d: { int: [2, 4] }
  Q: { values: [60] }
let:
  N: 1
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: random, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: 40
expect: refuted
fault: statement
consequence: >-
  The rate is unchanged. At N = 1 the hypothesis says nothing, and in a few dimensions random points find the minimum.
  Assume N ≥ 2.
