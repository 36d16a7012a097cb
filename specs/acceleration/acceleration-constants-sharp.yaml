id: acceleration-constants-sharp
title: Theorem 7 needs far less than 10²⁰
source: Theorem 7, proof
statement: >-
  In place of $10^{20}$, the constant $2\cdot10^6$ covers the $\delta$ of Theorem 20, and $4\cdot10^{11}$ its number
  of queries.
sharpens: acceleration-constants
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim:
  - 20 * mu^3 * ((1 + alpha) * c + 1) <= 2e6 * gamma^2
  - 1530 * mu^2 * c^2 * ((1 + alpha) * c + 1) <= 4e11 * gamma^6
controls:
  - name: 10⁶
    claim: 20 * mu^3 * ((1 + alpha) * c + 1) <= 1e6 * gamma^2
