id: parallel-argument-gap-repaired
title: From two rounds on, the basic condition leaves a gap of 1/(4√N)
source: Section 2.2
repairs: parallel-argument-gap
statement: If $N \ge 2$ and $N^{3/2} \le 1/(2\gamma)$, then $1/\sqrt{N} - (N+1)\gamma \ge 1/(4\sqrt{N})$.
forall:
  N: { int: [2, 1e9], scale: log }
  gamma: { real: [0, 1 / (2 * N * sqrt(N))] }
claim: 1 / sqrt(N) - (N + 1) * gamma >= 1 / (4 * sqrt(N))
controls:
  - name: a third in place of a quarter
    claim: 1 / sqrt(N) - (N + 1) * gamma >= 1 / (3 * sqrt(N))
