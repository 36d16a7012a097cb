id: lemma-step-condition
title: An oracle's step with λω in the bracket meets the condition of Algorithm 3
source: Lemma 16
statement: >-
  If $\|\nabla g(y) + \omega z\| \le \alpha\omega\|z\| + \delta$ for $z = y - \tilde x$, and
  $\frac{1-\sigma}{1-\alpha} \le \lambda\omega \le 1$, then $\|\lambda\nabla g(y) + z\| \le \sigma\|z\| +
  \lambda\delta$.
rests_on: [Definition 5]
forall:
  d: { int: [1, 1e6], scale: log }
  alpha: { real: [0, 0.99] }
  sigma: { real: [alpha, 0.99] }
  omega: { real: [1e-6, 1e6], scale: log }
  delta: { real: [0, 10] }
  zeta: { real: [(1 - sigma) / (1 - alpha), 1] }
  z: { vector: d }
  # The oracle's residual, divided by ω.
  r: { vector: d }
let:
  lambda: zeta / omega
  gradient: omega * (r - z)
assume: norm(gradient + omega * z) <= alpha * omega * norm(z) + delta
claim: norm(lambda * gradient + z) <= sigma * norm(z) + lambda * delta
cases: { quick: 400, full: 10000 }
controls:
  - name: λω a tenth below the bracket
    forall:
      zeta: { real: [0.9 * (1 - sigma) / (1 - alpha), 1] }
  - name: λω a tenth above the bracket
    forall:
      zeta: { real: [(1 - sigma) / (1 - alpha), 1.1] }
