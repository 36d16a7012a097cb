id: wall-duality-gap
title: The closed form carries a certificate
source: Section 2.4
statement: >-
  The tangent plane that the closed form picks has the same value at $x$ as the bound from
  $\min_s \|x - \sum_i s_i v_i\| + \kappa\|s\|_1$, so both are optimal.
forall:
  N: { int: [1, 24], scale: log }
  d: { int: [N + 1, 60] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { values: [1, delta, delta / 2, (1 + delta) / 2] }
  place: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r, space: dense }
claim: duality_gap == 0
cases: { quick: 80, full: 3000 }
controls:
  - name: the slope of cones a thousandth narrower
    with: { slope_kappa: 0.999 * kappa }
