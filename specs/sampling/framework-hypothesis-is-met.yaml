id: framework-hypothesis-is-met
title: This ω meets Theorem 7's bound on ε
source: Theorem 4, proof
statement: >-
  The proof does not check $\epsilon \le 10^{20}\gamma^4R^2\omega(80R)$, which is Theorem 7's hypothesis once its power of
  $R$ is repaired. It holds for $\gamma = p$ whenever $\epsilon \le LR$, and otherwise the start will do. Here $L = R = 1$,
  and the logarithms of both sides are compared.
rests_on: [Theorem 7]
forall:
  d: { int: [1, 1e15], scale: log }
  p: { real: [1, 1000], scale: log }
  eps: { real: [1e-30, 1], scale: log }
let:
  inner: ln(eps) - ln(d) / 2 - ln(8 * sqrt(ln(60 / eps)))
claim: ln(eps) <= ln(4e20) + 4 * ln(p) + p * ln(80) - (p + 1) * inner
controls:
  - name: ε up to 10³⁰·LR
    forall: { eps: { real: [1, 1e30], scale: log } }
    let: { inner: ln(eps) - ln(d) / 2 - ln(8 * sqrt(ln(60))) }
