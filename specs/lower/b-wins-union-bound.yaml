id: b-wins-union-bound
title: The union bound of Lemma 10
source: Lemma 10, proof
statement: For $N \le d/2$, $N^2 \cdot NQ \cdot 2 d^{-C/4} \le Q d^{3 - C/4} = \rho$.
forall:
  d: { int: [2, 1e18], scale: log }
  N: { int: [1, d / 2], scale: log }
  Q: { int: [1, 1e30], scale: log }
  rho: { real: [1e-9, 1], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
claim:
  - N^2 * N * Q * 2 * d^(-C / 4) <= Q * d^(3 - C / 4)
  - Q * d^(3 - C / 4) == rho
cases: { quick: 12, full: 600 }
controls:
  - name: N up to d
    forall:
      N: { int: [1, d], scale: log }
