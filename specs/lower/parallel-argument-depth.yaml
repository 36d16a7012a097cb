id: parallel-argument-depth
title: The basic condition allows depth d^(1/3)
source: Section 2.2
statement: >-
  With $\gamma = C\sqrt{\ln d / d}$, the condition $N^{3/2} \le 1/(2\gamma)$ holds up to
  $N = (d / (4C^2 \ln d))^{1/3}$.
forall:
  d: { int: [2, 1e18], scale: log }
  C: { real: [1, 100], scale: log }
let:
  N: (d / (4 * C^2 * ln(d)))^(1/3)
claim: N^(3/2) == 1 / (2 * C * sqrt(ln(d) / d))
cases: 20
controls:
  - name: the power 0.34
    let:
      N: (d / (4 * C^2 * ln(d)))^0.34
