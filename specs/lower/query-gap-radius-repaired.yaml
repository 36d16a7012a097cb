id: query-gap-radius-repaired
title: From nine rounds on, the hypothesis bounds δ
source: Lemma 12, proof
repairs: [query-gap-radius, query-gap-radius-inference]
statement: If $N \ge 9$ and $\ln(N) N \kappa \le 1/4$, then $\delta \le \ln(N/2)/\sqrt{N}$.
rests_on: [query-gap-chain]
forall:
  N: { int: [9, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
claim: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N)) <= ln(N / 2) / sqrt(N)
cases: 500
controls:
  - name: from N = 8
    forall:
      N: { int: [8, 1e12], scale: log }
