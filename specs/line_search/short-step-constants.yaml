id: short-step-constants
title: The distance after a short step
source: Lemma 30, proof
statement: $\mu R + 8c\mu R \le 9c\mu R$ for $c \ge 1$.
forall:
  c: { real: [1, 1e9], scale: log }
claim: 1 + 8 * c <= 9 * c
controls:
  - name: 8 in place of 9
    claim: 1 + 8 * c <= 8 * c
