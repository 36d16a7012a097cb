id: tunable-minimum
title: The first term of δ′ is the smaller
source: Theorem 20, proof
statement: >-
  If $\epsilon \le 72c[(1+\alpha)c+1](\mu R)^3\omega(8\mu R)$, then $\epsilon'/(\mu R) \le 8\mu R\,\omega(8\mu R)$,
  where $\epsilon' = \epsilon/(9c[(1+\alpha)c+1])$. The factors $c[(1+\alpha)c+1]\,\omega(8\mu R)$ are cancelled.
forall:
  R: { real: [1e-9, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
claim: 72 * (mu * R)^3 / (9 * mu * R) <= 8 * mu * R
expect: refuted
fault: step
consequence: It fails once μR > 1. The bound on ε needs (μR)².
