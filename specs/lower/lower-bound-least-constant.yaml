id: lower-bound-least-constant
title: The lower bound holds with far narrower cones, and there too it needs the wall
source: Theorem 1, proof
sharpens: lower-bound-repaired
statement: >-
  The game has $M = QN(N+1)(N+2)/6$ inner products, so Lemma 10 needs only $\kappa^2 = 2\ln(2M/\rho)/(d - N)$. With that
  $\kappa$ and $\kappa N \ln N \le 1/4$, with probability $1 - \rho$ no answer gives a later vector away, and every query
  has $f(x) - f^* \ge 1/(4\sqrt{N})$.
rests_on: [cap-concentration, Lemma 11, Lemma 12]
forall:
  N: { values: [64] }
  d: { int: [1e8, 1e15], scale: log }
let:
  Q: 12
  rho: 0.1
  M: Q * N * (N + 1) * (N + 2) / 6
  kappa: sqrt(2 * ln(2 * M / rho) / (d - N))
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: collector, form: fixed }
claim:
  - leaks == 0
  - min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 2, full: 20 }
recheck: { quick: never, full: 200 }
controls:
  - name: the gap, with no wall
    with: { function: nemirovski }
    claim: min_gap >= 1 / (4 * sqrt(N))
    probability: { fails_at_most: rho, trials: 14 }
    cases: 1
