id: query-gap-radius
title: The hypothesis bounds δ
source: Lemma 12, proof
statement: If $\ln(N) N \kappa \le 1/4$, then $\delta \le \ln(N/2)/\sqrt{N}$.
forall:
  N: { int: [5, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
let:
  Q: 1
  rho: 1/2
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - ln(N) * N * kappa <= 1/4
  - 1 / log2(1 / delta) <= 1
claim: delta <= ln(N / 2) / sqrt(N)
expect: refuted
fault: step
consequence: None. The bound can fail up to N = 8, even where α ≤ 1. The chain closes without it from N = 3 on.
