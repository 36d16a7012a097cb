id: wall-lipschitz
title: The shielded function is 2(1+α)-Lipschitz
source: Section 2.3
statement: >-
  $|f(y) - f(x)| \le 2(1+\alpha)\|y - x\|$ and $\|\nabla f(x)\| \le 2(1+\alpha)$ on the unit ball. The paper states no
  constant, and 1 would not do.
forall:
  N: { int: [1, 30], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
let:
  L: 2 * (1 + 1 / log2(1 / delta))
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    function: shielded
    point: start
    radius: r
    towards: goal
    step: step
claim:
  - abs(second - first) <= L * distance
  - slope <= L
cases: 600
controls:
  - name: Lipschitz with constant 2
    let: { L: 2 }
