id: b-wins
title: B wins the game, with the strict inequality
source: Lemma 10
statement: >-
  If $N \le d/2$ and $C = 12 + 4\log_d(Q/\rho)$, then with probability $1 - \rho$ every query $x$ of round $t$ has
  $|\langle x, v \rangle| < \sqrt{C \ln d / d}\, \|P_{V_{t-1}^\perp} x\|$ for every $v$ drawn from round $t$ on.
rests_on: [cap-concentration, b-wins-one-product, b-wins-union-bound]
forall:
  N: { int: [10, 20] }
  d: { int: [1e9, 1e15], scale: log }
let:
  Q: 1
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: subgradient }
claim: b_wins_strictly == 1
probability:
  fails_at_most: rho
  trials: 20
expect: refuted
fault: statement
consequence: >-
  A query in the revealed span, such as 0, makes the condition read 0 < 0, so B always loses to gradient descent from 0.
  The rate is unchanged.
