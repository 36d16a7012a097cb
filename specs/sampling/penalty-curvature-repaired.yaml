id: penalty-curvature-repaired
title: The potential has curvature at most 9pL/r̃
source: Theorem 24, proof
statement: >-
  On the ball, $\nabla^2(g + \Phi) \preceq (L/r + 4(p + 1)L/\tilde r)\,I \preceq (9pL/\tilde r)\,I$. Here
  $L = \tilde r = 1$.
repairs: penalty-curvature
rests_on: [Lemma 8]
forall:
  p: { real: [1, 1e6], scale: log }
  eps: { real: [1e-30, 6], scale: log }
let:
  r: 8 * sqrt(ln(60 / eps))
claim: 1 / r + 4 * (p + 1) <= 9 * p
controls:
  - name: 8 in place of 9
    claim: 1 / r + 4 * (p + 1) <= 8 * p
