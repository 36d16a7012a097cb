id: bisection-terminates
title: Algorithm 4 stops even at δ = 0
source: Algorithm 4
statement: >-
  For $0 \le \delta \le \epsilon'/(\mu R)$, the width $\tau$ at which the loop stops is positive. Here $\omega(s) =
  s$, $R = \gamma = 1$ and $\alpha = 0$.
forall:
  c: { real: [64, 1e4], scale: log }
  eps: { real: [1e-6, 1], scale: log }
  A: { real: [1/32, 1 / eps], scale: log }
  share: { real: [0, 1] }
let:
  mu: 8
  delta: share * eps / (9 * c * (c + 1) * mu)
  far: 8 * c * mu
  last: delta / (200 * (delta + delta * A * far + 4 * mu / A + mu * far))
  tau: min(1/4, sqrt(1 / (4 * A * far)) / 2, A * delta / (64 * mu), c * delta / (360 * mu * far), last)
claim: tau > 0
expect: refuted
consequence: >-
  This is no fault of the paper: at δ = 0 Theorem 19 promises no finite count, and Theorem 20 calls it with δ′ > 0. An
  implementation must do the same, also for an exact oracle.
