id: lower-bound-depth
title: The hypothesis admits depth √(d / log³ d)
source: Theorem 1, proof
statement: If $1 \le N \le \sqrt{d / (4C \ln^3 d)}$, then $\ln(N) N \sqrt{C \ln d / d} \le 1/4$.
forall:
  C: { real: [12, 1000], scale: log }
  d: { int: [1e7, 1e30], scale: log }
  N: { int: [1, sqrt(d / (4 * C * ln(d)^3))], scale: log }
claim: ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
controls:
  - name: the square of the logarithm in place of its cube
    forall:
      N: { int: [1, sqrt(d / (4 * C * ln(d)^2))], scale: log }
