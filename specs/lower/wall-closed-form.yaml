id: wall-closed-form
title: The closed form is the wall of the definition
source: Section 2.4
statement: >-
  $\sup_{y \in \Omega} \{ h(y) + \nabla h(y) \cdot (x - y) \}$, found by a search over the faces of $\Omega$, equals
  the closed form that every other spec uses.
forall:
  N: { int: [1, 5] }
  d: { int: [N + 1, 20] }
  kappa: { real: [1e-2, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { values: [1, delta, delta / 2, (1 + delta) / 2] }
  place: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r, space: dense, other_kappa: 1.001 * kappa }
claim: wall == definition
cases: { quick: 80, full: 3000 }
controls:
  - name: cones a thousandth narrower
    claim: other_wall == definition
