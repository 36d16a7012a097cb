id: lower-bound-half-dimension
title: The hypothesis of Theorem 1 gives that of Lemma 10
source: Theorem 1, proof
statement: If $d \ge 2$, $C \ge 12$ and $\ln(N) N \sqrt{C \ln d / d} \le 1/4$, then $N \le d/2$.
forall:
  N: { int: [1, 1e9], scale: log }
  d: { int: [2, 1e18], scale: log }
  C: { real: [12, 1000], scale: log }
assume: ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
claim: N <= d / 2
controls:
  - name: N is at most the fourth root of d
    claim: N^4 <= d
