id: wall-absent-answers-leak
title: Without the wall, a player uses what leaks and finds the minimum
source: Section 2.3
statement: >-
  At $N = 1000$, $d = 3 \cdot 10^{11}$ and $Q = 12$, Nemirovski's function with the $\gamma$ of Theorem 1 and no wall
  gives later vectors away. A player that keeps them queries the minimiser in time, and so beats the bound
  $1/(4\sqrt{N})$. With the wall it cannot (`wall-stops-leaks`).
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
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: collector, form: fixed, function: nemirovski, played: played }
claim:
  - played < N or leaks >= 1
  - played < N or min_gap <= 1e-12
cases: { quick: 2, full: 20 }
recheck: { quick: never, full: 1000000 }
controls:
  # With C = 1 a game of 64 rounds leaks as well, and is short enough for MPFR.
  - name: with the wall, at C = 1
    forall:
      played: { values: [64] }
    let: { N: 64, C: 1 }
    with: { function: shielded }
  - name: at N = 64, where γ alone still hides the later levels
    forall:
      played: { values: [64] }
    let: { N: 64 }
