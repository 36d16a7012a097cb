id: wall-hides-later-vectors
title: The wall and its gradient do not depend on the later vectors
source: Section 2.3
aliases: [property 2']
statement: >-
  If $z$ lies in no cone $C_j$ with $j > i$, then $W(x)$ and $\nabla W(x)$ stay the same when $v_{i+1}, \dots, v_N$ are
  replaced by others with that property. At a kink, $\nabla W$ is the subgradient of least norm.
rests_on: [Lemma 3, wall-cone-probability]
forall:
  N: { int: [1, 12] }
  i: { int: [0, N - 1] }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  z: { values: [0, 1e-12, delta / 2, delta, 0.7, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with: { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, along: share * sqrt(1 - z^2), across: z, lean: lean }
claim:
  - wall == redrawn_wall
  - gradient_change == 0
cases: { quick: 120, full: 4000 }
controls:
  - name: z inside a cone
    with: { lean: 2 * kappa }
