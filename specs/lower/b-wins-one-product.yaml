id: b-wins-one-product
title: One inner product is rarely large
source: Lemma 10, proof
statement: >-
  For $s \le N \le d/2$, the dimension $n = d - s + 1$ is at least $d - N \ge d/2$, and so
  $2\exp(-n\kappa^2/2) \le 2 d^{-C/4}$. The logarithms of both sides are compared.
forall:
  d: { int: [2, 1e18], scale: log }
  N: { int: [1, d / 2], scale: log }
  s: { int: [1, N] }
  C: { real: [12, 1000], scale: log }
let:
  n: d - s + 1
claim:
  - n >= d - N >= d / 2
  - -n * (C * ln(d) / d) / 2 <= -C / 4 * ln(d)
controls:
  - name: twice the exponent
    claim: -n * (C * ln(d) / d) / 2 <= -C / 2 * ln(d)
