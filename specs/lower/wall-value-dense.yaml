id: wall-value-dense
title: The wall is low at the optimum, on explicit random vectors
source: Lemma 2
statement: For any cone threshold $\kappa$ with $\alpha \le 1$, $W(x^*) \le -1/\sqrt{N}$.
rests_on: [wall-bound-at-optimum, wall-closing-inequality]
forall:
  d: { int: [10, 1e5], scale: log }
  N: { int: [5, "min(d - 1, sqrt(3e6 / d))"], scale: log }
  # The upper end is α = 1.
  kappa: { real: [1e-6, (1/2 - 1 / sqrt(N)) / (4 * sqrt(N))], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum, space: dense }
claim: wall <= -1 / sqrt(N)
cases: { quick: 20, full: 800 }
recheck: 64
controls:
  - name: twice as low
    forall:
      d: { int: [10, 100] }
    claim: wall <= -2 / sqrt(N)
