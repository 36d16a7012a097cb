id: tunable-minimum-repaired
title: With the square, the first term of δ′ is the smaller
source: Theorem 20, proof
statement: >-
  If $\epsilon \le 72c[(1+\alpha)c+1](\mu R)^2\omega(8\mu R)$, then $\epsilon'/(\mu R) \le 8\mu R\,\omega(8\mu R)$,
  where $\epsilon' = \epsilon/(9c[(1+\alpha)c+1])$. The factors $c[(1+\alpha)c+1]\,\omega(8\mu R)$ are cancelled.
repairs: tunable-minimum
forall:
  R: { real: [1e-9, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
claim: 72 * (mu * R)^2 / (9 * mu * R) <= 8 * mu * R
controls:
  - name: 73 in place of 72
    claim: 73 * (mu * R)^2 / (9 * mu * R) <= 8 * mu * R
