id: wall-outside-cones
title: At most points the wall is simple, and above Nemirovski's function
source: Section 2.3
aliases: [property 2]
statement: If $\delta \le \|x\| \le 1$ and $x$ lies in no cone, then $W(x) = 2\|x\|^{1+\alpha} \ge \mathcal{N}(x)$.
rests_on: [wall-cone-probability]
forall:
  N: { int: [1, 50], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { real: [delta, 1] }
  place: { choices: [random, cone-boundary, mixed, span] }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r }
given: correlation <= kappa
claim:
  - wall == 2 * r^(1 + alpha)
  - wall >= nemirovski
cases: 200
controls:
  - name: inside the cones too
    given: []
  - name: inside the ball of radius delta too
    forall:
      r: { real: [delta / 2, delta] }
