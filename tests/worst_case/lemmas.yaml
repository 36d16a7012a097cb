# Textbook results and textbook mistakes, each with its verdict.
id: nesterov
forall:
  d: { int: [1, 1000], scale: log }
  N: { values: [1, 4] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  t[0]: 1
  t[k + 1]: (1 + sqrt(1 + 4 * t[k]^2)) / 2
  x[0]: start
  y[0]: start
  x[k + 1]: y[k] - grad(f, y[k])
  y[k + 1]: x[k + 1] + (t[k] - 1) / t[k + 1] * (x[k + 1] - x[k])
assume: norm(start - best) <= 1
claim: f(x[N]) - f(best) <= 2 / (N + 1)^2
expect: proved
---
id: momentum-when-strongly-convex
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1, strongly_convex: 0.1 }
  start: { vector: d }
let:
  best: argmin(f)
  beta: (1 - sqrt(0.1)) / (1 + sqrt(0.1))
  x[0]: start
  y[0]: start
  x[k + 1]: y[k] - grad(f, y[k])
  y[k + 1]: x[k + 1] + beta * (x[k + 1] - x[k])
claim: f(x[4]) - f(best) <= (1 - sqrt(0.1))^4 * (f(start) - f(best) + 0.05 * norm(start - best)^2)
expect: proved
---
id: heavy-ball-may-climb
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  x[-1]: start
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k]) + (x[k] - x[k - 1]) / 2
claim: all(f(x[k + 1]) <= f(x[k]) for k in 0..2)
expect: refuted
---
# Each of these is attained, so its proof is an identity.
id: no-slack
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  x: { vector: d }
  y: { vector: d }
let:
  turn: grad(f, x) - grad(f, y)
claim:
  - f(x - grad(f, x)) <= f(x) - norm(grad(f, x))^2 / 2
  - norm(turn)^2 <= dot(turn, x - y)
  - norm(turn) <= norm(x - y)
  - f(y) <= f(x) + dot(grad(f, x), y - x) + norm(y - x)^2 / 2
  - f((x + 2 * y) / 3) <= (f(x) + 2 * f(y)) / 3
  - grad(f, argmin(f)) == 0 * x
expect: proved
---
id: exact-rate
forall:
  d: { int: [1, 1000], scale: log }
  N: { int: [1, 3] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[N]) - f(best) <= 1 / (4 * N + 2)
expect: proved
---
id: a-rate-is-attained
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
assume: norm(start - best) <= 1
claim: f(start) - f(best) < 1/2
expect: refuted
---
id: vectors-alone
forall:
  d: { int: [1, 1000], scale: log }
  x: { vector: d }
  y: { vector: d }
claim:
  - abs(dot(x, y)) <= norm(x) * norm(y)
  - norm(x + y) <= norm(x) + norm(y)
  - norm(x + y)^2 + norm(x - y)^2 == 2 * norm(x)^2 + 2 * norm(y)^2
  - dot(x, y) > 0 implies x != -y
expect: proved
---
id: a-subgradient-need-not-descend
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d }
  x: { vector: d }
claim: f(x - grad(f, x) / 1000) <= f(x)
expect: refuted
---
id: a-minimiser-may-have-other-subgradients
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, lipschitz: 1 }
claim: norm(grad(f, argmin(f))) <= 0.9999
expect: refuted
---
id: cases
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d }
  x: { vector: d }
  y: { vector: d }
let:
  middle: (x + y) / 2
assume: f(x) <= 1 or f(y) <= 1
claim:
  - f(middle) <= max(f(x), f(y))
  - min(f(x), f(y)) < 2
  - f(middle) > 1 implies f(x) != f(y)
expect: proved
---
id: free-constants
forall:
  d: { int: [1, 1000], scale: log }
  L: { real: [0.01, 100], scale: log }
  h: { real: [0.1, 1] }
  f: { function: convex, dim: d, smooth: L }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - h / L * grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[3]) - f(best) <= 1.0001 * L / (12 * h + 2)
expect: holds
---
# This fails only for h within 0.013 of 0.6.
id: false-for-a-few-steps
forall:
  d: { int: [1, 1000], scale: log }
  h: { real: [0.1, 1] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - h * grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[3]) - f(best) <= (0.9998 + 1.2 * (h - 0.6)^2) / (12 * h + 2)
expect: refuted
---
id: true-only-on-a-line
forall:
  d: { values: [1] }
  x: { vector: d }
  y: { vector: d }
claim: abs(dot(x, y)) >= norm(x) * norm(y)
expect: holds
---
# Five unit vectors can be orthogonal only there.
id: false-only-in-five-dimensions
forall:
  d: { int: [1, 1000], scale: log }
  a: { vector: d, norm: [1, 2] }
  b: { vector: d, norm: [1, 2] }
  c: { vector: d, norm: [1, 2] }
  x: { vector: d, norm: [1, 2] }
  y: { vector: d, norm: [1, 2] }
let:
  u[1]: a
  u[2]: b
  u[3]: c
  u[4]: x
  u[5]: y
claim: any(abs(dot(u[i], u[j])) >= 0.001 for i in 1..5 for j in 1..i - 1)
expect: refuted
---
id: no-function-meets-it
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d }
  x: { vector: d }
assume: f(x) < f(argmin(f))
claim: f(x) <= 0
expect: vacuous
---
# Two functions and irrational momentum, against any point u.
id: accelerated-proximal-gradient
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  g: { function: convex, dim: d }
  start: { vector: d }
  u: { vector: d }
let:
  F(z): f(z) + g(z)
  t[0]: 1
  t[k + 1]: (1 + sqrt(1 + 4 * t[k]^2)) / 2
  x[0]: start
  y[0]: start
  x[k + 1]: prox(g, 1, y[k] - grad(f, y[k]))
  y[k + 1]: x[k + 1] + (t[k] - 1) / t[k + 1] * (x[k + 1] - x[k])
assume: norm(start - u) <= 1
claim: F(x[4]) - F(u) <= 2 / 5^2
expect: proved
