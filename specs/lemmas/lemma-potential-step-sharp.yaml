id: lemma-potential-step-sharp
title: With δ = 0 the progress has the factor 1 − σ², and no greater one
source: Theorem 14, proof
statement: >-
  For every convex $g$ and $\delta = 0$, one step lowers the potential by
  $\frac{(1-\sigma^2)A_{k+1}}{2\lambda}\|y_{k+1} - \tilde x_k\|^2$.
sharpens: lemma-potential-step
forall:
  d: { int: [1, 1e6], scale: log }
  A: { real: [0, 100] }
  a: { real: [1e-2, 1e2], scale: log }
  sigma: { real: [0, 0.99] }
  g: { function: convex, dim: d }
  x: { vector: d }
  y: { vector: d }
  r: { vector: d }
let:
  best: argmin(g)
  lambda: a^2 / (A + a)
  mix: (A * y + a * x) / (A + a)
  # Any point with a subgradient v is this proximal point, for r = λv + y − x̃.
  next_y: prox(g, lambda, mix + r)
  v: (mix + r - next_y) / lambda
  next_x: x - a * v
  potential(weight, x, y): weight * (g(y) - g(best)) + norm(x - best)^2 / 2
  progress: (1 - sigma^2) * (A + a) / (2 * lambda) * norm(next_y - mix)^2
assume: norm(r) <= sigma * norm(next_y - mix)
claim: potential(A + a, next_x, next_y) + progress <= potential(A, x, y)
cases: { quick: 400, full: 10000 }
controls:
  - name: one per cent more progress
    claim: potential(A + a, next_x, next_y) + 1.01 * progress <= potential(A, x, y)
