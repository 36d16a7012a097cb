id: b-wins-loss-rate
title: At a smaller C, B loses as often as the Beta tail says
source: Lemma 10, proof
sharpens: b-wins-repaired
statement: >-
  With one round and one random query, B loses with probability $P(|u_1| \ge \kappa) = I_{1-\kappa^2}((d-1)/2, 1/2)$.
  The observed rate must be shown to lie within a quarter of that.
forall:
  d: { int: [2, 1e15], scale: log }
  C: { real: [0.3 / ln(d), 1 / ln(d)] }
let:
  kappa: sqrt(C * ln(d) / d)
run:
  experiment: game
  with: { dim: d, rounds: 1, queries: 1, kappa: kappa, delta: 1/2, player: random }
claim: b_wins == 1
probability:
  fails_at_least: 3/4 * cone_tail
  fails_at_most: 5/4 * cone_tail
  trials: { quick: 1500, full: 4000 }
cases: { quick: 1, full: 40 }
recheck: { quick: never, full: 1000 }
controls:
  - name: the tail of one side only
    probability:
      fails_at_most: 5/8 * cone_tail
      trials: 1000
