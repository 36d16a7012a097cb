id: choice-of-exponent
title: The chosen p is at least 1
source: Theorem 4, proof
statement: >-
  The proof picks $p$ with $\ln(d/\epsilon^2) = 3(3p + 4)$, and Algorithm 2 and Theorem 7 need $p \ge 1$. Here $L = R = 1$.
forall:
  d: { int: [1, 1e15], scale: log }
  eps: { real: [1e-9, 1/2], scale: log }
let:
  p: (ln(d / eps^2) / 3 - 4) / 3
claim: p >= 1
expect: refuted
fault: step
consequence: >-
  That $p$ is below 1 until $d/\epsilon^2 \ge e^{21}$, about $1.3 \cdot 10^9$. Taking the greater of it and 1 costs a
  constant factor, so the rate stands.
