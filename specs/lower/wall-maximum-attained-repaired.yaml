id: wall-maximum-attained-repaired
title: The wall is a supremum over Ω
source: Section 2.4
repairs: wall-maximum-attained
statement: >-
  Points $y$ with $|v_i \cdot y| \le (1 - \epsilon)\kappa\|y\|$, which lie in $\Omega$, come within
  $2(1+\alpha)\epsilon\|x\|$ of the maximum over its closure.
forall:
  N: { int: [1, 50], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  eps: { real: [1e-6, 1/2], scale: log }
  place: { choices: [optimum, span, vector, cone-boundary, mixed] }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, other_kappa: (1 - eps) * kappa }
claim: wall - other_wall <= 2 * (1 + alpha) * eps * norm
controls:
  - name: with no loss at all
    claim: wall <= other_wall
