id: framework-hypothesis-is-met
title: This ω meets Theorem 7's bound on ε
source: Theorem 4, proof
statement: >-
  The proof does not check $\epsilon \le 10^{20}\gamma^4R^2\omega(80R)$, which is Theorem 7's hypothesis once its power of
  $R$ is repaired. For $\epsilon \le LR$ it holds with $1/80000$ in place of $10^{20}\gamma^4$, and for a greater $\epsilon$
  the start will do. Here $L = R = 1$.
forall:
  d: { int: [1, 1e15], scale: log }
  p: { real: [1, 100], scale: log }
  eps: { real: [1e-30, 1], scale: log }
let:
  inner: eps / sqrt(d) / (8 * sqrt(ln(60 / eps)))
  omega: 4 * 80^p / inner^(p + 1)
claim: eps <= omega / 80000
controls:
  - name: ε up to 2LR
    forall: { eps: { real: [1e-30, 2], scale: log } }
