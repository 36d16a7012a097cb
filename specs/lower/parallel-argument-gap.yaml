id: parallel-argument-gap
title: The basic condition leaves a positive gap
source: Section 2.2
statement: If $N^{3/2} \le 1/(2\gamma)$, then $1/\sqrt{N} > (N+1)\gamma$.
forall:
  N: { int: [1, 1e9], scale: log }
  gamma: { real: [0, 1 / (2 * N * sqrt(N))] }
claim: 1 / sqrt(N) > (N + 1) * gamma
expect: refuted
fault: notation
consequence: None. The two sides are equal at N = 1 and γ = 1/2, and nowhere else.
