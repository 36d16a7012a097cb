id: query-gap-any-player
title: The gap holds against every player
source: Lemma 12
sharpens: query-gap-repaired
statement: >-
  A query with which B wins has $f(x) \ge -\kappa - N\gamma$, whoever made it. For $N \ge 2$ and $\ln(N) N \kappa \le 1/4$,
  that is at least $1/(4\sqrt{N})$ above the computed $f^*$.
rests_on: [wall-minimum-bounds]
forall:
  N: { int: [2, 1000], scale: log }
  kappa: { real: [1e-12, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, gamma: gamma, point: origin }
claim: -kappa - N * gamma - minimum_upper >= 1 / (4 * sqrt(N))
cases: 100
controls:
  - name: a half in place of a quarter
    claim: -kappa - N * gamma - minimum_upper >= 1 / (2 * sqrt(N))
