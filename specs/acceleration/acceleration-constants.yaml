id: acceleration-constants
title: Theorem 7 follows from Theorem 20 with c = 150γ²
source: Theorem 7, proof
statement: >-
  For $c = 150\gamma^2$ and $128\alpha\gamma^2 \le 1$: $64(\alpha + 1/c)\gamma^2 \le 1$, $\mu \le 10$ and $(1+\alpha)c
  + 1 \le 200\gamma^2$. The printed $\delta$ is within that of Theorem 20, and the printed number of queries covers
  it.
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim:
  - 64 * (alpha + 1 / c) * gamma^2 <= 1
  - mu <= 10
  - (1 + alpha) * c + 1 <= 200 * gamma^2
  - 20 * mu^3 * ((1 + alpha) * c + 1) <= 1e20 * gamma^2
  - 1530 * mu^2 * c^2 * ((1 + alpha) * c + 1) <= 1e20 * gamma^6
  - 8 * c * mu <= 1e5 * gamma^2
controls:
  - name: c = 100γ²
    let:
      c: 100 * gamma^2
  - name: the printed δ is within the line search's δ′ too
    claim: 9 * c * ((1 + alpha) * c + 1) * mu <= 1e20 * gamma^2
