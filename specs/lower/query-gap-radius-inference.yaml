id: query-gap-radius-inference
title: The bound 2/√N alone gives the bound on δ
source: Lemma 12, proof
statement: >-
  If $\delta / \log_2(1/\delta) \le 2/\sqrt{N}$, then $\delta \le \ln(N/2)/\sqrt{N}$, at least for large $N$.
forall:
  N: { int: [1000, 1e12], scale: log }
claim: wall_delta(2 / sqrt(N)) <= ln(N / 2) / sqrt(N)
expect: refuted
consequence: >-
  This is no fault of the paper, which has the lemma's own hypothesis at hand as well. That gives the bound on δ from N
  = 9 on. From 2/√N alone, δ√N grows like log₂ N, which passes ln(N/2) near N = 10⁷.
