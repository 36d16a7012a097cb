id: penalty-curvature
title: The penalty has curvature at most 5L√d/r̃
source: Theorem 24, proof
statement: >-
  On the ball, $\nabla^2\Phi(\|y - c\|) \preceq (5L\sqrt{d}/\tilde r)\,I$. At $\|y - c\| = s\tilde r$ its greatest
  eigenvalue is $\Phi'' = 4(p + 1)\,s^p L/\tilde r$. Here $L = \tilde r = 1$.
forall:
  d: { int: [1, 1e6], scale: log }
  p: { real: [1, 100], scale: log }
  s: { real: [0, 1] }
claim: 4 * (p + 1) * s^p <= 5 * sqrt(d)
expect: refuted
fault: step
consequence: >-
  The curvature grows with $p$, not with $d$. The step size has a factor $1/p$ to spare, so Theorem 24 stands with the
  same algorithm.
