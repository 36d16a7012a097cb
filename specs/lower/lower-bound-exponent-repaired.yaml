id: lower-bound-exponent-repaired
title: The hypothesis of Theorem 1 bounds α
source: Lemma 12, proof
repairs: lower-bound-exponent
statement: >-
  If $\ln(N) N \kappa \le 1/4$, then $\alpha \le 1$ for $N \ge 9$. For $N \ge 2$, $\alpha \le 3$ and
  $\kappa\sqrt{N} \le \delta$, so that $W(x^*) \le -1/\sqrt{N}$ still.
rests_on: [wall-value-exact]
forall:
  N: { int: [2, 1e9], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
claim:
  - N <= 8 or alpha <= 1
  - alpha <= 3
  - kappa * sqrt(N) <= delta
cases: 500
controls:
  - name: alpha at most 1 from N = 8
    claim: N <= 7 or alpha <= 1
