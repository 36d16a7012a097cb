# Bounds that are exact when `factor` is 1: true above that, and false below.
# Drori and Teboulle, 2014, for steps up to 1/L.
id: gradient-descent
forall:
  d: { int: [1, 1000], scale: log }
  N: { values: [1, 4] }
  h: { values: [1/3, 1] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - h * grad(f, x[k])
assume: norm(start - best) <= 1
claim: f(x[N]) - f(best) <= factor / (4 * N * h + 2)
---
# The same, with constants far from 1 and the radius left free.
id: gradient-descent-scaled
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1e6 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k]) / 1e6
claim: f(x[3]) - f(best) <= factor * 1e6 * norm(start - best)^2 / 14
---
# One long step is worst on x²/2.
id: long-step
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
assume: norm(start - best) <= 1
claim: f(start - 1.8 * grad(f, start)) - f(best) <= factor * 0.8^2 / 2
---
# A Huber function whose slope is 1/(N + 1) attains this.
id: gradient-norm
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: norm(grad(f, x[3])) <= factor / 4
---
# Kim and Fessler, 2016: momentum with irrational weights.
id: optimised-gradient
forall:
  d: { int: [1, 1000], scale: log }
  N: { values: [1, 3] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  t[0]: 1
  t[k + 1]: (1 + sqrt(1 + if(k + 1 == N, 8, 4) * t[k]^2)) / 2
  x[0]: start
  y[0]: start
  y[k + 1]: x[k] - grad(f, x[k])
  x[k + 1]: y[k + 1] + (t[k] - 1) / t[k + 1] * (y[k + 1] - y[k]) + t[k] / t[k + 1] * (y[k + 1] - x[k])
assume: norm(start - best) <= 1
claim: f(x[N]) - f(best) <= factor / (2 * t[N]^2)
---
# Taylor, Hendrickx and Glineur, 2017. The steps are 1, 2 and 3.
id: proximal-point
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k]: prox(f, k, x[k - 1])
assume: norm(start - best) <= 1
claim: f(x[3]) - f(best) <= factor / (4 * 6)
---
# The same paper: two functions. `best` minimises their sum, since its own step stays where it is.
id: proximal-gradient
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  g: { function: convex, dim: d }
  start: { vector: d }
  z: { vector: d }
let:
  factor: 1.0001
  best: prox(g, 1, z)
  x[0]: start
  x[k + 1]: prox(g, 1, x[k] - grad(f, x[k]))
assume:
  - z == best - grad(f, best)
  - norm(start - best) <= 1
claim: f(x[2]) + g(x[2]) - f(best) - g(best) <= factor / 8
---
# Irrational steps. The Nemirovski function shows that no method does better.
id: subgradient-best
forall:
  d: { int: [1, 1000], scale: log }
  N: { values: [2, 4] }
  f: { function: convex, dim: d, lipschitz: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k]) / sqrt(N + 1)
assume: norm(start - best) <= 1
claim: min(f(x[k]) for k in 0..N) - f(best) <= factor / sqrt(N + 1)
---
id: subgradient-mean
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, lipschitz: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k]) / sqrt(3)
assume: norm(start - best) <= 1
claim: f(sum(x[k] for k in 0..2) / 3) - f(best) <= factor / sqrt(3)
---
# Each step contracts by max(|1 − hm|, |1 − hL|), which a quadratic attains.
id: contraction
forall:
  d: { int: [1, 1000], scale: log }
  h: { values: [0.1, 2/11, 0.19] }
  f: { function: convex, dim: d, smooth: 10, strongly_convex: 1 }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
  step(z): z - h * grad(f, z)
claim: norm(step(step(x)) - step(step(y))) <= factor * max(1 - h, 10 * h - 1)^2 * norm(x - y)
---
id: proximal-contraction
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, strongly_convex: 3 }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
claim: norm(prox(f, 2, x) - prox(f, 2, y)) <= factor / 7 * norm(x - y)
---
id: co-coercivity
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: pi }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
  turn: grad(f, x) - grad(f, y)
claim: norm(turn)^2 <= factor * pi * dot(turn, x - y)
---
id: polyak-lojasiewicz
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, strongly_convex: 0.01 }
  x: { vector: d }
let:
  factor: 1.0001
claim: f(x) - f(argmin(f)) <= factor * norm(grad(f, x))^2 / 0.02
---
id: lipschitz
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, lipschitz: 3 }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
claim: abs(f(x) - f(y)) <= factor * 3 * norm(x - y)
---
# 7|x| attains this, across its kink.
id: lipschitz-subgradients
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, lipschitz: 7 }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
claim: dot(grad(f, x) - grad(f, y), x - y) <= factor * 14 * norm(x - y)
---
# A Huber function attains this.
id: smooth-and-lipschitz
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1, lipschitz: 1 }
  x: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
assume: norm(x - best) <= 3
claim: f(x) - f(best) <= factor * 5/2
---
id: triangle
forall:
  d: { int: [1, 1000], scale: log }
  x: { vector: d, norm: [0, 1] }
  y: { vector: d, norm: [2, 2] }
let:
  factor: 1.0001
claim: 1 / factor <= norm(x + y) <= 3 * factor
---
# Draws seldom meet an equation.
id: right-angle
forall:
  d: { int: [1, 1000], scale: log }
  x: { vector: d, norm: [0, 3] }
  y: { vector: d, norm: [0, 4] }
let:
  factor: 1.0001
assume: dot(x, y) == 1
claim: norm(x - y) <= factor * sqrt(23)
---
id: frame
forall:
  N: { values: [2, 5] }
  d: { int: [N, 1000], scale: log }
  v: { orthonormal: N, dim: d }
  x: { vector: d, norm: [0, 1] }
let:
  factor: 1.0001
claim: max(dot(v[i], x) for i in 1..N) >= -factor / sqrt(N)
---
# De Klerk, Glineur and Taylor, 2017. An exact line search is two equations, which the witness must meet exactly.
id: line-search
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1, strongly_convex: 0.1 }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
  best: argmin(f)
assume:
  - dot(grad(f, y), grad(f, x)) == 0
  - dot(grad(f, y), y - x) == 0
claim: f(y) - f(best) <= factor * (9 / 11)^2 * (f(x) - f(best))
---
# Lieder, 2021: Halpern's iteration of a non-expansive map.
id: halpern
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }
let:
  factor: 1.0001
  T(z): z - 2 * grad(f, z)
  x[0]: start
  x[k + 1]: (start + (k + 1) * T(x[k])) / (k + 2)
assume: norm(start - argmin(f)) <= 1
claim: norm(x[4] - T(x[4])) <= factor * 2 / 5
---
id: nemirovski-lipschitz
forall:
  d: { int: [3, 1000], scale: log }
  v: { orthonormal: 3, dim: d }
  x: { vector: d }
  y: { vector: d }
let:
  factor: 1.0001
  height(z): max(dot(v[i], z) - i / 10 for i in 1..3)
claim: abs(height(x) - height(y)) <= factor * norm(x - y)
---
# Taylor, Hendrickx and Glineur, 2017. The hypothesis makes two of the points at which h is known the same.
id: proximal-gradient-to-a-fixed-point
forall:
  d: { int: [1, 1000], scale: log }
  f: { function: convex, dim: d, smooth: 1 }
  h: { function: convex, dim: d }
  start: { vector: d }
  best: { vector: d }
let:
  factor: 1.0001
  step(z): prox(h, 1, z - grad(f, z))
  total(z): f(z) + h(z)
assume:
  - norm(start - best) <= 1
  - step(best) == best
claim: total(step(step(start))) - total(best) <= factor / 8
