id: proximal-example-weight
title: The proximal point with the penalty L/2 is an oracle for ω = L/2
source: Section 3.1
statement: >-
  The minimiser $y$ of $g(y) + \frac L2\|y - x\|^2$ is an $(\alpha, 0)$-approximate oracle for $\omega = L/2$ with some
  $\alpha < 1$. Here $g(x) = hx^2/2$ and $x = 1$.
forall:
  h: { real: [0.001, 1000], scale: log }
  L: { real: [0.001, 1000], scale: log }
let:
  y: L / (h + L)
  omega: L / 2
claim: abs(h * y + omega * (y - 1)) < omega * abs(y - 1)
expect: refuted
fault: step
consequence: >-
  The residual is exactly $\omega\|y - x\|$, so $\alpha = 1$. The weight should be $L$, as it is in Lemma 22. No theorem
  uses the example.
