id: lemma-potential-step
title: One step of Algorithm 3, from any state, lowers the potential but for its errors
source: Theorem 14
statement: >-
  For every convex $g$, any $A_k$, $x_k$ and $y_k$, and any step that Algorithm 3 allows, the potential and the
  step's progress together grow by at most $\delta a\|x_{k+1} - x^*\| + \delta^2a^2/(2(1-\sigma))$. The sum over the
  steps is the theorem.
rests_on: [Remark 13]
forall:
  d: { int: [1, 1e6], scale: log }
  A: { real: [0, 100] }
  a: { real: [1e-2, 1e2], scale: log }
  sigma: { real: [0, 0.99] }
  delta: { real: [0, 1] }
  g: { function: convex, dim: d }
  x: { vector: d }
  y: { vector: d }
  r: { vector: d }
  u: { vector: d, norm: [0, 1] }
let:
  best: argmin(g)
  lambda: a^2 / (A + a)
  mix: (A * y + a * x) / (A + a)
  # Any point with a subgradient v is this proximal point, for r = λv + y − x̃.
  next_y: prox(g, lambda, mix + r)
  v: (mix + r - next_y) / lambda
  next_x: x - a * (v + delta * u)
  potential(weight, x, y): weight * (g(y) - g(best)) + norm(x - best)^2 / 2
  progress: (1 - sigma) * (A + a) / (2 * lambda) * norm(next_y - mix)^2
  error: delta * a * norm(next_x - best) + delta^2 * a^2 / (2 * (1 - sigma))
assume: norm(r) <= sigma * norm(next_y - mix) + lambda * delta
claim: potential(A + a, next_x, next_y) + progress <= potential(A, x, y) + error
cases: { quick: 400, full: 10000 }
controls:
  - name: half the error
    claim: potential(A + a, next_x, next_y) + progress <= potential(A, x, y) + error / 2
  - name: no condition on the step
    assume: []
