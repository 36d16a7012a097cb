id: line-search-is-one-round-repaired
title: An iteration takes at most 𝒦 rounds of queries
source: Theorem 4, proof
statement: >-
  Every call of the line search is a round, and an iteration has at most
  $\mathcal{K} = (6 + \log_2[1500\mu^2R^2c^2(c + 1)\,\omega(8c\mu R)/\epsilon])^2$ of them. Here the first three iterations
  are run, with $L = R = 1$, $\mu = 8$ and $c = 150p^2$.
repairs: line-search-is-one-round
rests_on: [Theorem 19]
forall:
  d: { int: [1, 3] }
  p: { int: [1, 2] }
  eps: { real: [0.01, 1/2], scale: log }
let:
  c: 150 * p^2
  inner: eps / sqrt(d) / (8 * sqrt(ln(60 * 1e20 * p^2 / eps)))
  omega: 4 * (64 * c)^p / inner^(p + 1)
  calls: (6 + log2(1500 * 64 * c^2 * (c + 1) * omega / eps))^2
run:
  experiment: printed-method
  with: { dim: d, accuracy: eps, radius: eps / sqrt(d), exponent: p, limit: 3 }
claim: depth <= iterations * calls
precision: 256
cases: { quick: 2, full: 40 }
recheck: { quick: never, full: 16 }
controls:
  - name: fifty rounds
    forall: { d: { values: [1] }, p: { values: [1] }, eps: { values: [1/2] } }
    claim: depth <= iterations * 50
