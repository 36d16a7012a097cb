id: wall-subgradient
title: The answers are subgradients
source: Section 2.3
statement: $g(y) \ge g(x) + \nabla g(x) \cdot (y - x)$ on the unit ball, for $g = W$, $\mathcal{N}$ and $f$, also at kinks.
forall:
  N: { int: [1, 12], scale: log }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  g: { choices: [wall, nemirovski, shielded] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    space: dense
    function: g
    point: start
    radius: r
    towards: goal
    step: step
claim: second >= first + rise
cases: { quick: 300, full: 12000 }
controls:
  - name: a gradient one per cent too long
    claim: second >= first + 1.01 * rise
