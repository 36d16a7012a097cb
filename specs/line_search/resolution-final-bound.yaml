id: resolution-final-bound
title: 1/τ is at most 40 times the argument of the logarithm
source: Theorem 19, proof
statement: >-
  The range of $A$ gives $1/\tau \le 300(1 + E + (4 \cdot 2 + 1)S)$, and that is at most $40(160cS + 9E)$. Here $E =
  R^2\omega(8c\mu R)/\epsilon$ and $S = \mu R\,\omega(8c\mu R)/\delta \ge 1/8$.
forall:
  E: { real: [1/2, 1e100], scale: log }
  S: { real: [1/8, 1e100], scale: log }
  c: { real: [1, 1e6], scale: log }
claim: 300 * (1 + E + (4 * 2 + 1) * S) <= 40 * (160 * c * S + 9 * E)
controls:
  - name: 30 in place of 40
    claim: 300 * (1 + E + 9 * S) <= 30 * (160 * c * S + 9 * E)
