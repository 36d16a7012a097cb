id: acceleration-delta-hypothesis-repaired
title: With γ⁴, the δ of Theorem 7 is small enough for the line search
source: Theorem 7, proof
statement: >-
  With $c = 150\gamma^2$, $\delta = \epsilon/(10^{20}\gamma^4R)$ is at most the $\epsilon/(9c((1+\alpha)c+1)\mu R)$
  that the line search needs. So is the printed $\delta$ for $\gamma \le 7.8\cdot10^6$.
repairs: acceleration-delta-hypothesis
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim:
  - 9 * c * ((1 + alpha) * c + 1) * mu <= 1e20 * gamma^4
  - gamma > 7.8e6 or 9 * c * ((1 + alpha) * c + 1) * mu <= 1e20 * gamma^2
controls:
  - name: 10⁶ in place of 10²⁰
    claim: 9 * c * ((1 + alpha) * c + 1) * mu <= 1e6 * gamma^4
