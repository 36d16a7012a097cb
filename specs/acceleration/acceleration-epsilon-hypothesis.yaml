id: acceleration-epsilon-hypothesis
title: Theorem 7's bound on ε gives that of Theorem 20
source: Theorem 7, proof
statement: >-
  With $c = 150\gamma^2$, $10^{20}\gamma^4R^3\omega(80R) \le 72c[(1+\alpha)c+1](\mu R)^3\omega(8\mu R)$. Here
  $\omega(s) = s$.
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim: 1e20 * gamma^4 * 80 <= 72 * c * ((1 + alpha) * c + 1) * mu^3 * (8 * mu)
expect: refuted
fault: step
consequence: >-
  The constants of an upper bound on ε were rounded up, where they had to be rounded down. The step gives Theorem 7
  for ε ≤ 10⁸γ⁴R²ω(64R), and above that the first proximal step is already ε-optimal.
