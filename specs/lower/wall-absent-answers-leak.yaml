id: wall-absent-answers-leak
title: Without the wall, the same probes learn later vectors
source: Section 2.3
statement: >-
  At $N = 1000$, $d = 3 \cdot 10^{11}$ and $Q = 30$, Nemirovski's function with the $\gamma$ of Theorem 1 and no wall
  reveals a later vector to the probing player at least once in a whole game.
forall:
  # The first case is always repeated in MPFR, so it is a short game.
  played: { values: [3, 1000] }
let:
  N: 1000
  d: 3e11
  Q: 30
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: probe, form: fixed, function: nemirovski, played: played }
claim: played < N or leaks >= 1
cases: { quick: 2, full: 20 }
recheck: 1000000
controls:
  - name: a leak within three rounds, with the wall
    forall:
      played: { values: [3] }
    with: { function: shielded }
    claim: leaks >= 1
