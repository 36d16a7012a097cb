id: tunable-order-of-points-repaired
title: The line search gets x first and y second
source: Theorem 20, proof
statement: >-
  With $\lambda = (1-\theta)^2A/\theta$, the point $(1-\theta)x^{(1)} + \theta x^{(2)}$ is $\frac{a}{A+a}x^{(1)} +
  \frac{A}{A+a}x^{(2)}$, which is the $\tilde x_k$ of Algorithm 3 for $x^{(1)} = x_k$ and $x^{(2)} = y_k$.
repairs: tunable-order-of-points
forall:
  n: { int: [2, 4] }
  A: { real: [1e-6, 1e6], scale: log }
  theta: { real: [1e-3, 0.999] }
run:
  experiment: zeta
  with:
    dim: n
    first: 1
    second: 2
    total_weight: A
    position: theta
claim: coupling_error == 0
cases: { quick: 20, full: 400 }
controls:
  - name: x̃ is where the printed order puts it
    claim: coupling_error == abs(1 - 2 * theta) * span
