id: query-gap-radius-inference
title: The bound on δ follows from the bound 2/√N
source: Lemma 12, proof
statement: If $\delta / \log_2(1/\delta) \le 2/\sqrt{N}$, then "in particular" $\delta \le \ln(N/2)/\sqrt{N}$, at least for large $N$.
forall:
  N: { int: [1000, 1e12], scale: log }
claim: wall_delta(2 / sqrt(N)) <= ln(N / 2) / sqrt(N)
expect: refuted
fault: step
consequence: >-
  None. From 2/√N alone, δ√N grows like log₂ N, which passes ln(N/2) near N = 10⁷. The hypothesis gives the smaller
  (1 + 1/ln N)/√N, and from that the bound does follow.
