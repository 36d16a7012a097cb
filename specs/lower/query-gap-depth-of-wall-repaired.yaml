id: query-gap-depth-of-wall-repaired
title: From three rounds on, the hypothesis bounds the right side of the equation for δ
source: Lemma 12, proof
repairs: query-gap-depth-of-wall
statement: If $N \ge 3$ and $\ln(N) N \kappa \le 1/4$, then $4\kappa\sqrt{N} + 1/\sqrt{N} \le 2/\sqrt{N}$.
forall:
  N: { int: [3, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 2 / sqrt(N)
controls:
  - name: 1.9 in place of 2
    claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 1.9 / sqrt(N)
