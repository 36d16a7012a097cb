id: smoothing-is-convex-repaired
title: The smoothing of a convex function is convex, Lipschitz, close and smooth
source: Lemma 8
main: true
statement: >-
  If $f$ is convex and $L$-Lipschitz, then every $y$ has $0 \preceq \nabla^2 g(y) \preceq (L/r)I$, $\|\nabla g(y)\| \le L$
  and $|g(y) - f(y)| \le \sqrt{d}\,Lr$. Here $L = 1$.
repairs: smoothing-is-convex
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 5] }
let:
  L: 1
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim:
  - least_curvature >= 0
  - slope <= L
  - abs(excess) <= sqrt(d) * L * r
  - greatest_curvature <= L / r
cases: 60
controls:
  - name: an f that is not convex
    forall: { function: { choices: [cosine] }, r: { real: [0.5, 2] } }
  - name: an f that is steeper than L
    let: { L: 0.99 }
  - name: a distance that grows like d^(0.45)
    claim: abs(excess) <= d^0.45 * L * r
  - name: a curvature that falls with d
    claim: greatest_curvature <= L / (r * d^0.1)
  - name: a curvature of L/√r
    claim: greatest_curvature <= L / sqrt(r)
  - name: a Gaussian of the variance 2r²
    with: { radius: sqrt(2) * r }
  - name: a Gaussian of the variance r²/2
    with: { radius: r / sqrt(2) }
