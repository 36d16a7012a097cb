# Gradient descent, a ten-thousandth to each side of its worst case.
id: descent-5
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[5]) - f(best) <= 1.0001 / (4 * 5 + 2)
expect: proved
---
id: descent-20
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[20]) - f(best) <= 1.0001 / (4 * 20 + 2)
expect: proved
---
id: descent-50
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[50]) - f(best) <= 1.0001 / (4 * 50 + 2)
expect: proved
---
id: descent-50-false
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[50]) - f(best) <= 0.9999 / (4 * 50 + 2)
expect: refuted
