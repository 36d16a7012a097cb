id: query-gap-last-step
title: The last inequality of Lemma 12
source: Lemma 12, proof
statement: If $\ln(N) N \kappa \le 1/4$, then $1/\sqrt{N} - \kappa(1 + 2\ln(N/2)\sqrt{N}) \ge 1/(4\sqrt{N})$.
forall:
  N: { int: [1, 1e12], scale: log }
  kappa: { real: [1e-20, 100], scale: log }
assume: ln(N) * N * kappa <= 1/4
claim: 1 / sqrt(N) - kappa * (1 + 2 * ln(N / 2) * sqrt(N)) >= 1 / (4 * sqrt(N))
controls:
  - name: twice the depth
    assume: ln(N) * N * kappa <= 1/2
