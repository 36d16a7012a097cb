id: wall-stops-leaks
title: With the wall, the same player learns no later vector and misses the minimum
source: Section 2.3
statement: >-
  At $N = 1000$, $d = 3 \cdot 10^{11}$ and $Q = 12$, with the constants of Theorem 1 and one fixed function, no answer
  in round $t$ reveals a vector after $v_t$, and the player that uses leaks stays $1/(4\sqrt{N})$ above the minimum.
rests_on: [wall-hides-later-vectors, wall-covers-later-levels]
forall:
  # The first case is always repeated in MPFR, so it is a short game.
  played: { values: [3, 1000] }
let:
  N: 1000
  d: 3e11
  Q: 12
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: collector, form: fixed, played: played }
claim:
  - leaks == 0
  - min_gap >= 1 / (4 * sqrt(N))
cases: { quick: 2, full: 20 }
recheck: { quick: never, full: 1000000 }
controls:
  # With C = 1 a game of 64 rounds leaks as well, and is short enough for MPFR.
  - name: no wall, at C = 1
    forall:
      played: { values: [64] }
    let: { N: 64, C: 1 }
    with: { function: nemirovski }
    claim: min_gap >= 1 / (4 * sqrt(N))
  - name: a wall that begins only near the sphere, at C = 1
    forall:
      played: { values: [64] }
    let: { N: 64, C: 1 }
    with: { delta: 0.999 }
    claim: leaks == 0
