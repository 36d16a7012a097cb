id: wall-maximum-attained
title: The maximum that defines the wall is attained
source: Section 2.4
statement: >-
  $W(x) = \max_{y \in \Omega} \{ h(y) + \nabla h(y) \cdot (x - y) \}$, where $\Omega$ leaves out the closed cones
  $C_i$. So the best point of contact lies in no cone.
forall:
  N: { int: [1, 20] }
  d: { int: [N + 1, 100] }
  C: { real: [0.1, 12] }
let:
  kappa: C * sqrt(ln(d) / d)
run:
  experiment: wall
  # Off the span the best point of contact is unique.
  with: { dim: d, vectors: N, kappa: kappa, delta: 1/2, point: mixed }
claim: touched_cones == 0
expect: refuted
fault: notation
consequence: >-
  None. For x inside a cone the best point of contact lies on that cone's edge, outside Ω. Read both this maximum
  and the inner one of Lemma 3 as suprema.
