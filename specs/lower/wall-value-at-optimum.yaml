id: wall-value-at-optimum
title: The wall is low at the optimum
source: Lemma 2
aliases: [Lemma 1 wall value, lemma-1-wall-value, property 1]
statement: For $\alpha \le 1$, $W(x^*) \le -1/\sqrt{N}$, with the appendix's $\kappa = \sqrt{C \ln d / d}$.
rests_on: [wall-tangent-plane, wall-support-at-optimum, wall-bound-at-optimum, wall-closing-inequality]
forall:
  N: { int: [5, 1000], scale: log }
  d: { int: [1000 * N, 1e15], scale: log }
  C: { real: [12, 40] }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - 1 / log2(1 / delta) <= 1
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim:
  - wall <= -1 / sqrt(N)
controls:
  - name: twice as low
    claim: wall <= -2 / sqrt(N)
