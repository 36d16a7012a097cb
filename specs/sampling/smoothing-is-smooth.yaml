id: smoothing-is-smooth
title: The smoothing has curvature at most L/r
source: Lemma 8
statement: $\nabla^2 g(y) \preceq (L/r)\,I$ for every $y$, with $L = 1$.
rests_on: [smoothing-curvature-constant]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 256], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: greatest_curvature <= 1 / r
cases: 100
controls:
  - name: three quarters of it
    claim: greatest_curvature <= 0.75 / r
