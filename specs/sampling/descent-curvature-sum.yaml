id: descent-curvature-sum
title: The two curvatures add up, and the step size absorbs them
source: Theorem 24, proof
statement: >-
  $L/r + 5L\sqrt{d}/\tilde r \le 6L\sqrt{d}/\tilde r$, and then $6L\sqrt{d}\,h^2/\tilde r \le h/8$. The first is
  divided by $L\sqrt{d}/\tilde r$, and the second by $h$.
forall:
  d: { int: [1, 1e15], scale: log }
  p: { real: [1, 1e6], scale: log }
  eps: { real: [1e-30, 6], scale: log }
claim:
  - 1 / (8 * sqrt(ln(60 / eps)) * sqrt(d)) + 5 <= 6
  - 6 / (48 * p) <= 1/8
controls:
  - name: h/9
    claim: 6 / (48 * p) <= 1/9
