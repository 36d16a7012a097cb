id: wall-convex
title: The wall, Nemirovski's function and their maximum are convex
source: Section 2.3
statement: $g((1-t)x + ty) \le (1-t) g(x) + t g(y)$ on the unit ball, for $g = W$, $\mathcal{N}$ and $f$.
forall:
  N: { int: [1, 30], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  g: { choices: [wall, nemirovski, shielded] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
  t: { real: [0, 1] }
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    function: g
    point: start
    radius: r
    towards: goal
    step: step
    share: t
claim: between <= (1 - t) * first + t * second
cases: { quick: 300, full: 12000 }
controls:
  - name: strongly convex, with the modulus 10⁻⁶
    claim: between <= (1 - t) * first + t * second - 1e-6 * t * (1 - t) * distance^2 / 2
