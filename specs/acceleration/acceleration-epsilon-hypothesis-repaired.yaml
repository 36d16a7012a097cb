id: acceleration-epsilon-hypothesis-repaired
title: A bound on ε that gives the repaired one of Theorem 20
source: Theorem 7, proof
statement: >-
  With $c = 150\gamma^2$, $10^8\gamma^4 \le 72c[(1+\alpha)c+1]\mu^2$ and $64 \le 8\mu$. So $\epsilon \le
  10^8\gamma^4R^2\omega(64R)$ is enough.
repairs: acceleration-epsilon-hypothesis
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim: 1e8 * gamma^4 <= 72 * c * ((1 + alpha) * c + 1) * mu^2
controls:
  - name: 2·10⁸
    claim: 2e8 * gamma^4 <= 72 * c * ((1 + alpha) * c + 1) * mu^2
