id: taylor-example-accuracy
title: The Taylor step with the regulariser L_p/p! meets Theorem 7
source: Section 3.1
statement: >-
  The minimiser of $g_p(y;x) + \frac{L_p}{p!}\|y-x\|^{p+1}$ is an oracle for $\omega(s) = \frac{L_p(p+1)}{p!}s^{p-1}$
  with $128\alpha\gamma^2 \le 1$, where $\gamma = \max(1, p-1)$.
forall:
  p: { int: [1, 3] }
  offset: { real: [1e-2, 1e2], scale: log }
let:
  factorial: max(1, p * (p - 1))
run:
  experiment: proximal_step
  with:
    degree: p + 1
    offset: offset
    oracle: taylor
    regularization: 1
    coefficient: (p + 1) / factorial
    power: p - 1
claim: 128 * residual * max(1, p - 1)^2 <= weight * length
expect: refuted
fault: step
consequence: >-
  This step needs α = 1/(p + 1). Appendix C has the right form, with L_p + L in place of L_p, and the rate is the same
  up to a factor polynomial in p.
