id: lower-bound-attained
title: One query a round comes within 1/√N of the minimum, so the rate is exact
source: Theorem 1, proof
sharpens: lower-bound-repaired
statement: >-
  Under the hypotheses of the corrected theorem, the player that takes one level a round ends with a gap between
  $0.6/\sqrt{N}$ and $1/\sqrt{N}$. So on this function the theorem's bound cannot be raised by more than a factor 4.
forall:
  N: { int: [2, 200], scale: log }
  share: { real: [1e-6, 1] }
let:
  kappa: share / (4 * N * ln(N))
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
run:
  experiment: game
  with: { dim: 1e15, rounds: N, queries: 1, kappa: kappa, delta: delta, gamma: 2 * delta * kappa, player: frontier, form: fixed }
claim: 0.6 / sqrt(N) <= min_gap <= 1 / sqrt(N)
cases: 40
recheck: 64
controls:
  - name: the rate N^(−0.4)
    claim: min_gap >= 0.6 / N^0.4
  - name: the rate N^(−0.6)
    claim: min_gap <= 1 / N^0.6
