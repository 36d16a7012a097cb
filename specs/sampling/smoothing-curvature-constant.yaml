id: smoothing-curvature-constant
title: The constant in the curvature bound is √(2/π)
source: Lemma 8, proof
statement: >-
  $\|\nabla^2 g(y)\|_{op} \le \sqrt{2/\pi}\,L/r$, and $\sqrt{2/\pi} \le 1$. The function $|a \cdot x|$ attains it at
  the origin. Here $L = 1$.
sharpens: smoothing-is-smooth
forall:
  function: { choices: [absolute, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 64], scale: log }
  r: { real: [1e-3, 1e3], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim:
  - max(greatest_curvature, -least_curvature) <= sqrt(2 / pi) / r
  - sqrt(2 / pi) <= 1
cases: 60
controls:
  - name: a constant of 0.797
    claim: greatest_curvature <= 0.797 / r
