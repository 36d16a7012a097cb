id: wall-covers-later-levels
title: Far from the known span, the wall covers the later levels
source: Section 2.4
statement: >-
  If $\|z\| \ge \delta$, $z$ lies in no cone $C_j$ with $j > i$, and $\mathcal{N}(x)$ is attained at an index above $i$,
  then $W(x) \ge \|z\| \ge \mathcal{N}(x)$.
rests_on: [Lemma 3, wall-height-beyond-delta]
forall:
  N: { int: [1, 12] }
  i: { int: [0, N - 1] }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, kappa * delta] }
  z: { real: [delta, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with:
    { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, gamma: gamma, along: share * sqrt(1 - z^2), across: z, lean: lean }
given: level > i
claim:
  - wall >= z
  - z >= nemirovski
cases: 300
controls:
  - name: z inside a cone
    with: { lean: 1 }
    claim: wall >= nemirovski
