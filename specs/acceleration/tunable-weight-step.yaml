id: tunable-weight-step
title: The total weight at most doubles, plus λ
source: Theorem 20, proof
statement: >-
  $A_{k+1} \le A_k + \frac12A_{k+1} + \frac12\lambda_{k+1}$, so $A_{k+1} \le 2A_k + \lambda_{k+1}$. Here $A_k = 1$ and
  $a = a_{k+1}$.
rests_on: [Remark 13]
forall:
  a: { real: [1e-30, 1e30], scale: log }
let:
  lambda: a^2 / (1 + a)
claim: 1 + a <= 2 + lambda
controls:
  - name: no doubling
    claim: 1 + a <= 1 + lambda
