id: b-wins-least-constant
title: Half of the theorem's C would do
source: Lemma 10, proof
sharpens: b-wins-repaired
statement: >-
  With the exact tail and the exact number of inner products, the union bound gives $\rho$ already for some
  $C' \le 6 + 2\log_d(Q/\rho)$, which is half of the lemma's $C$.
forall:
  d: { int: [2, 1e15], scale: log }
  N: { int: [1, sqrt(d)], scale: log }
  Q: { int: [1, 1e30], scale: log }
  rho: { real: [1e-9, 0.99], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
run:
  experiment: parameters
  with: { dim: d, rounds: N, queries: Q, rho: rho }
claim: least_constant <= C / 2
cases: 24
controls:
  - name: a quarter of C
    claim: least_constant <= C / 4
