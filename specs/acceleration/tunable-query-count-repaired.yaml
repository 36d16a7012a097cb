id: tunable-query-count-repaired
title: The number of queries, written with R, is below its bound
source: Theorem 20, proof
statement: >-
  Let $B = (1+\alpha)c+1$ and $Z = R^2\omega(8c\mu R)/\epsilon$, which is at least $1/(72cB\mu^2)$ by the repaired
  bound on $\epsilon$. The line search's logarithm has $160 \cdot 9\mu^2c^2B + 9 \le 170 \cdot 9\mu^2c^2B$ times $Z$,
  and $J = \max(1, \lceil 1 + \log_4 2Z \rceil)$ is at least 1 below the printed bracket. The calls of one search are
  within that bracket too, so its square covers $J$ searches and their gradient queries.
rests_on: [Theorem 19]
repairs: tunable-query-count
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
  surplus: { real: [1, 1e60], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
  Z: surplus / (72 * c * B * mu^2)
  J: max(1, 2 + log2(2 * Z) / 2)   # at least the ceiling
  calls: 6 + log2((160 * 9 * mu^2 * c^2 * B + 9) * Z)
  bracket: 6 + log2(1500 * mu^2 * c^2 * B * Z)
assume: 64 * (alpha + 1 / c) <= 1
claim:
  - 160 * 9 * mu^2 * c^2 * B + 9 <= 170 * 9 * mu^2 * c^2 * B
  - calls <= bracket
  - J <= bracket - 1
controls:
  - name: no square
    claim: J * (calls + 1) <= bracket
