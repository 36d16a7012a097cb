id: b-wins-repaired
title: B wins the game, with ≤
source: Lemma 10
main: true
repairs: b-wins
statement: >-
  If $N \le d/2$ and $C = 12 + 4\log_d(Q/\rho)$, then with probability $1 - \rho$ every query $x$ of round $t$ has
  $|\langle x, v \rangle| \le \sqrt{C \ln d / d}\, \|P_{V_{t-1}^\perp} x\|$ for every $v$ drawn from round $t$ on.
rests_on: [cap-concentration, b-wins-one-product, b-wins-union-bound]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [1, 100], scale: log }
  d: { int: [2 * N, 1e15], scale: log }
  Q: { int: [1, "max(1, min(6, 60 / N))"] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
claim: b_wins == 1
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 6, full: 100 }
recheck: { quick: never, full: 500 }
controls:
  # B loses these two on its first frame alone, which is far cheaper to play.
  - name: κ with no logarithm
    forall: &many
      who: { choices: [random] }
      N: { values: [80] }
      d: { values: [1e15] }
      Q: { values: [6] }
      rho: { values: [0.01] }
    let: { kappa: sqrt(C / d) }
    with: { form: fixed }
    probability: &few { fails_at_most: rho, trials: 8 }
    cases: 1
  - name: C with no term 12
    forall: { <<: *many, Q: { values: [1] }, rho: { values: [0.1] } }
    let: { C: 4 * ln(Q / rho) / ln(d) }
    with: { form: fixed }
    probability: { fails_at_most: rho, trials: 12 }
    cases: 1
  - name: the strict inequality, as printed
    forall: { <<: *many, who: { choices: [subgradient] }, N: { values: [2] } }
    claim: b_wins_strictly == 1
    probability: *few
    cases: 1
  - name: a player who sees B's draws
    forall: { <<: *many, who: { choices: [informed] }, N: { values: [2] } }
    probability: *few
    cases: 1
