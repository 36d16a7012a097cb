id: b-wins-union-rate
title: At a smaller C, the union bound is nearly exact
source: Lemma 10, proof
sharpens: b-wins-repaired
statement: >-
  A game has $M = QN(N+1)(N+2)/6$ inner products, each too large with probability $p$. Against random queries in high
  dimension they are nearly independent, and B loses with probability close to $1 - (1 - p)^M$.
forall:
  N: { values: [3] }
  d: { int: [1e6, 1e15], scale: log }
let:
  Q: 2
  M: Q * N * (N + 1) * (N + 2) / 6
  C: 4.5 / ln(d)
  kappa: sqrt(C * ln(d) / d)
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: 1/2, player: random }
claim: b_wins == 1
probability:
  fails_at_least: 3/4 * (1 - (1 - cone_tail)^M)
  fails_at_most: 5/4 * (1 - (1 - cone_tail)^M)
  trials: { quick: 600, full: 4000 }
cases: { quick: 1, full: 20 }
recheck: 1000
controls:
  - name: only one product for each query
    probability:
      fails_at_most: Q * N * cone_tail
      trials: 200
