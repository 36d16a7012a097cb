id: wall-minimum-bounds
title: The bounds on f* are valid and meet
source: Section 2
statement: >-
  No point of the unit ball has a value below the computed lower bound on $f^*$, and the upper bound, which is a value
  of $f$, coincides with it.
forall:
  N: { int: [1, 30], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [1e-6, 1], scale: log }
  place: { choices: [near-minimiser, minimiser, optimum, origin, mixed] }
  r: { values: [1, 0.99, 1/2] }
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, gamma: gamma, point: place, radius: r }
claim:
  - minimum_lower <= value
  - minimum_lower == minimum_upper
cases: 300
controls:
  - name: x* is always a minimiser
    with: { point: optimum, radius: 1 }
    claim: value <= minimum_upper
