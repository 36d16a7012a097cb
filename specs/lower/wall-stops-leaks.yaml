id: wall-stops-leaks
title: With the wall, no probe learns a later vector
source: Section 2.3
statement: >-
  At $N = 1000$, $d = 3 \cdot 10^{11}$ and $Q = 30$, with the constants of Theorem 1 and one fixed function, no answer
  to the probing player in round $t$ reveals a vector after $v_t$.
rests_on: [wall-hides-later-vectors, wall-covers-later-levels]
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
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: probe, form: fixed, played: played }
claim: leaks == 0
cases: { quick: 2, full: 20 }
recheck: 1000000
controls:
  - name: levels eight times as close, and no wall
    forall:
      played: { values: [3] }
    with: { gamma: gamma / 8, function: nemirovski }
