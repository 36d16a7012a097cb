id: descent-step-is-short
title: The step size is small against the ball
source: Theorem 24, proof
statement: >-
  For $h = \tilde r/(48p\sqrt{d}\,L)$, both $h \cdot 4L/\tilde r \le 1$ and $4Lh/3 \le \tilde r/(3p)$. Here
  $L = \tilde r = 1$.
forall:
  p: { real: [1, 1e6], scale: log }
  d: { int: [1, 1e15], scale: log }
let:
  h: 1 / (48 * p * sqrt(d))
claim:
  - 4 * h <= 1
  - 4/3 * h <= 1 / (3 * p)
controls:
  - name: 3 in place of 48
    let: { h: 1 / (3 * p * sqrt(d)) }
