id: acceleration-delta-hypothesis
title: Theorem 7's δ is small enough for the line search
source: Theorem 7, proof
statement: >-
  With $c = 150\gamma^2$, $\delta = \epsilon/(10^{20}\gamma^2R)$ is at most the $\epsilon/(9c((1+\alpha)c+1)\mu R)$
  that the line search needs.
rests_on: [tunable-delta-hypothesis]
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim: 9 * c * ((1 + alpha) * c + 1) * mu <= 1e20 * gamma^2
expect: refuted
fault: step
consequence: >-
  Theorem 20's bound on δ lacks a factor c, and Theorem 7 inherits that as γ² for γ⁴. The constant 10²⁰ absorbs it up
  to γ = 7.8·10⁶. Theorem 4 has a logarithmic γ, and its rate is unchanged.
