id: query-gap-depth-of-wall
title: The hypothesis bounds the right side of the equation for δ
source: Lemma 12, proof
statement: If $\ln(N) N \kappa \le 1/4$, then $4\kappa\sqrt{N} + 1/\sqrt{N} \le 2/\sqrt{N}$.
forall:
  N: { int: [2, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
  C: { real: [13, 1000], scale: log }
let:
  kappa: sqrt(C * ln(d) / d)
assume: ln(N) * N * kappa <= 1/4
claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 2 / sqrt(N)
expect: refuted
fault: step
consequence: None. The step needs ln N ≥ 1, so it fails at N = 1 and N = 2. The lemma holds at N = 2 by a direct computation of f*.
