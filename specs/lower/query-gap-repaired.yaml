id: query-gap-repaired
title: From two rounds on, every query has a gap of 1/(4√N) when B wins
source: Lemma 12
main: true
repairs: query-gap
statement: >-
  If $N \ge 2$, B wins with $\le$ and $\ln(N) N \sqrt{C \ln d / d} \le 1/4$, then every query has
  $f(x) - f^* \ge 1/(4\sqrt{N})$.
rests_on: [Lemma 2, query-gap-first-claim, lower-bound-exponent, query-gap-chain, query-gap-any-player]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [2, 100], scale: log }
  # The range starts just below the least dimension that the hypothesis admits.
  d: { int: [1000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, "max(1, min(7, 70 / N))"] }
  rho: { real: [1e-9, 0.99], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins == 1
claim: min_gap >= 1 / (4 * sqrt(N))
cases: 100
recheck: 64
controls:
  - name: a gap of 1/√N
    forall:
      N: { int: [2, 12] }
    claim: min_gap >= 1 / sqrt(N)
  - name: no logarithm in the hypothesis
    forall: &deep
      who: { choices: [frontier] }
      N: { values: [200] }
      d: { values: [1.7e8] }
      rho: { values: [0.5] }
    assume: N * kappa <= 1/4
  - name: γ = 2κ, as it must be with no wall
    forall: { <<: *deep, d: { values: [5.2e9] } }
    let: { gamma: 2 * kappa }
  - name: a single round, as printed
    forall:
      who: { choices: [random] }
      N: { values: [1] }
      d: { int: [2, 4] }
      Q: { values: [30] }
  - name: cones so narrow that B loses
    forall:
      who: { choices: [collector] }
      N: { values: [16] }
      Q: { values: [4] }
    let: { C: 1e-6 }
    with: { form: fixed }
    given: []
survivors:
  - of: min_gap >= 1 / (4 * sqrt(N))
    room: 4
    because: >-
      The gap on this function is from 0.6/√N to 1/√N, so the constant 1/4 has room, which at these N also hides a change of
      exponent. `lower-bound-attained` pins both.
  - of: ln(N) * N * kappa <= 1/4
    because: >-
      The range of d starts only just outside the hypothesis, and the constant has room. A control shows that the lemma
      fails without the logarithm.
  - of: b_wins == 1
    because: >-
      At the paper's C, B loses too rarely to be seen. A control narrows the cones until B loses, and the lemma then fails.
