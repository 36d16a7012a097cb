id: resampling-consistent-deep
title: Deep games with the theorem's constants are won, consistent and hard
source: Lemma 11
statement: >-
  In the resampling game with the constants of Theorem 1, B's correlations stay within $\kappa$, no answer differs from
  the final function's or reveals a later vector, and every gap is at least $1/(4\sqrt{N})$.
rests_on: [Lemma 3, resampling-level-step]
forall:
  # The first case is always repeated in MPFR, so it is a short game.
  N: { values: [9, 100] }
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
let:
  d: 1e12
  Q: 4
  rho: 1e-6
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
claim:
  - correlation <= kappa
  - inconsistent == 0
  - leaks == 0
  - min_gap >= 1 / (4 * sqrt(N))
cases: { quick: 10, full: 200 }
recheck: { quick: never, full: 1000000 }
controls:
  # With the theorem's C a game without the wall leaks only from about N = 1000 on.
  - name: no wall, at C = 0.6
    forall: &short
      N: { values: [16] }
      who: { choices: [collector] }
      game: { int: [1, 1000] }
    let: { C: 0.6 }
    with: { function: nemirovski }
    given: b_wins == 1
    claim: inconsistent == 0
    cases: 40
  - name: γ = 0
    forall: *short
    let: { gamma: 0 }
    claim: inconsistent == 0
