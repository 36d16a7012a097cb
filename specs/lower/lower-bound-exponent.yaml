id: lower-bound-exponent
title: The hypothesis of Theorem 1 gives that of Lemma 2
source: Lemma 12, proof
statement: If $\ln(N) N \kappa \le 1/4$, then Lemma 2 applies, which needs $\alpha = 1/\log_2(1/\delta) \le 1$.
forall:
  N: { int: [1, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
  C: { real: [13, 1000], scale: log }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume: ln(N) * N * kappa <= 1/4
claim: 1 / log2(1 / delta) <= 1
expect: refuted
fault: step
consequence: >-
  None from N = 2 on. α exceeds 1 for every N ≤ 4, and up to N = 8 in the least dimensions. But it stays below 3, and
  that is all that the conclusion of Lemma 2 needs.
