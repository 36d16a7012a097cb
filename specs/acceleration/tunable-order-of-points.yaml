id: tunable-order-of-points
title: The line search gets y first and x second
source: Theorem 20, proof
statement: >-
  With $x^{(1)} = y_k$ and $x^{(2)} = x_k$, the point $\frac{a}{A+a}x^{(1)} + \frac{A}{A+a}x^{(2)}$ of Theorem 19 is
  the $\tilde x_k$ of Algorithm 3.
forall:
  A: { real: [1e-3, 1e3], scale: log }
  a: { real: [1e-3, 1e3], scale: log }
  x: { real: [-10, 10] }
  y: { real: [-10, 10] }
claim: (a * y + A * x) / (A + a) == (A * y + a * x) / (A + a)
expect: refuted
fault: notation
consequence: The two points must be passed the other way round. Nothing else changes.
