id: bisection-terminates-repaired
title: Algorithm 4 stops when it is run with a positive δ
source: Algorithm 4
statement: >-
  Run with $\delta = \epsilon'/(\mu R)$, which every better oracle meets too, $\tau$ is positive. Here $\omega(s) =
  s$, $R = \gamma = 1$ and $\alpha = 0$.
repairs: bisection-terminates
forall:
  c: { real: [64, 1e4], scale: log }
  eps: { real: [1e-6, 1], scale: log }
  A: { real: [1/32, 1 / eps], scale: log }
let:
  mu: 8
  delta: eps / (9 * c * (c + 1) * mu)
  far: 8 * c * mu
  last: delta / (200 * (delta + delta * A * far + 4 * mu / A + mu * far))
  tau: min(1/4, sqrt(1 / (4 * A * far)) / 2, A * delta / (64 * mu), c * delta / (360 * mu * far), last)
claim: tau > 0
controls:
  - name: δ = 0
    let:
      delta: 0
