id: smoothing-is-convex-repaired
title: The smoothing of a convex function is convex
source: Lemma 8
statement: If $f$ is convex, then $\nabla^2 g \succeq 0$ everywhere. Here $L = 1$.
repairs: smoothing-is-convex
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 5] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: least_curvature >= 0
cases: 60
controls:
  - name: strongly convex
    forall: { function: { choices: [l2-norm] } }
    claim: least_curvature >= 1 / (1000 * r)
