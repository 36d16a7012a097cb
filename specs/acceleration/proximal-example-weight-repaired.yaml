id: proximal-example-weight-repaired
title: The proximal point with the penalty L/2 is an exact oracle for ω = L
source: Section 3.1
statement: >-
  The minimiser $y$ of $g(y) + \frac L2\|y - x\|^2$ is a $(0, 0)$-approximate oracle for $\omega = L$. Here
  $g(x) = hx^2/2$ and $x = 1$.
repairs: proximal-example-weight
forall:
  h: { real: [0.001, 1000], scale: log }
  L: { real: [0.001, 1000], scale: log }
let:
  y: L / (h + L)
  omega: L
claim: h * y + omega * (y - 1) == 0
controls:
  - name: the printed weight
    let: { omega: L / 2 }
