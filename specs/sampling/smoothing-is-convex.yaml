id: smoothing-is-convex
title: The smoothing of any Lipschitz function is convex
source: Lemma 8
statement: >-
  Section 3 asks only that $f$ be differentiable and $L$-Lipschitz, with a minimiser. Lemma 8 then says that
  $g = \gamma_r * f$ is convex. Here $L = 1$, and $f(x) = -\cos(a \cdot x)$ is among the functions.
forall:
  function: { choices: [cosine] }
  d: { int: [1, 64], scale: log }
  r: { real: [0.01, 2], scale: log }
  offset: { real: [0, 10] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: offset / r }
claim: least_curvature >= 0
expect: refuted
fault: notation
consequence: >-
  Convexity of $f$ is left out of the section's hypotheses. It is the setting of the whole paper and the proof
  uses it, so nothing is lost by stating it.
