id: query-gap-first-claim
title: The first bound on the gap
source: Lemma 12, proof
statement: If B wins and $\ln(N) N \kappa \le 1/4$, then $f(x) - f^* \ge 1/\sqrt{N} - \kappa - \gamma N$ at every query.
rests_on: [Lemma 2, nemirovski-value-at-optimum]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [1, 16], scale: log }
  d: { int: [2 * N, 1e13], scale: log }
  Q: { int: [1, 6] }
  C: { real: [12.01, 40] }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins == 1
claim: min_gap >= 1 / sqrt(N) - kappa - gamma * N
cases: 100
recheck: 64
controls:
  - name: without the drop of the levels
    claim: min_gap >= 1 / sqrt(N) - kappa
