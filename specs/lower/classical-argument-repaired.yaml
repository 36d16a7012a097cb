id: classical-argument-repaired
title: A sequential method in the span of its gradients gains nothing in N rounds
source: Section 2.1
repairs: classical-argument
statement: >-
  With $\gamma = 0$, a query in the span of fewer than $N$ answers has $\mathcal{N}(x) \ge 0$, and so
  $\mathcal{N}(x) - \mathcal{N}^* \ge 1/\sqrt{N}$.
rests_on: [nemirovski-value-at-optimum]
forall:
  N: { int: [1, 40], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  who: { choices: [subgradient, frontier] }
run:
  experiment: game
  with: { dim: d, rounds: N, queries: 1, kappa: 1, delta: 1/2, player: who, form: fixed, function: nemirovski }
claim: min_gap >= 1 / sqrt(N)
cases: 24
controls:
  - name: three queries a round
    with: { queries: 3, player: collector }
  - name: one per cent more
    claim: min_gap >= 1.01 / sqrt(N)
