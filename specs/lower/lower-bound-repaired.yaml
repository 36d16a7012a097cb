id: lower-bound-repaired
title: No query comes within 1/(4√N) of the minimum, with the appendix's constants
source: Theorem 1
main: true
repairs: [lower-bound, lower-bound-one-round]
statement: >-
  Let $N \ge 2$, $C = 12 + 4\log_d(Q/\rho)$, $\kappa = \sqrt{C \ln d / d}$, $\gamma = 2\delta\kappa$ and
  $\ln(N) N \kappa \le 1/4$. With probability $1 - \rho$, every query of $N$ rounds has $f(x) - f^* \ge 1/(4\sqrt{N})$.
untestable: >-
  The theorem ranges over all algorithms. Six players are tried here, and `query-gap-any-player` covers every query
  with which B wins.
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension, lower-bound-exponent]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [2, 128], scale: log }
  # The range starts just below the least dimension that the hypothesis admits.
  d: { int: [1000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, 7] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 12, full: 100 }
recheck: { quick: never, full: 200 }
controls:
  # About nine probes skip a level here, and one is enough. At N = 100 almost none would.
  - name: no wall
    forall:
      who: { choices: [collector] }
      N: { values: [2000] }
      d: { values: [2e13] }
      Q: { values: [2] }
      rho: { values: [1e-10] }
    with: { function: nemirovski }
    probability: { fails_at_most: rho, trials: 1 }
    cases: 1
  - name: γ = 0
    forall: &short
      who: { choices: [collector] }
      N: { values: [16] }
      d: { values: [1e9] }
      Q: { values: [4] }
      rho: { values: [0.01] }
    let: { gamma: 0 }
    probability: &few { fails_at_most: rho, trials: 8 }
    cases: 1
  - name: no wall, and γ = 0
    forall: *short
    let: { gamma: 0 }
    with: { function: nemirovski }
    probability: *few
    cases: 1
  - name: a depth of √d / 20
    forall: { <<: *short, who: { choices: [frontier] }, N: { values: [128] }, d: { values: [(20 * N)^2] } }
    assume: []
    probability: *few
    cases: 1
  - name: a gap of 1/√N
    forall: *short
    claim: min_gap >= 1 / sqrt(N)
    probability: *few
    cases: 1
survivors:
  - of: min_gap >= 1 / (4 * sqrt(N))
    room: 4
    because: >-
      The gap on this function is from 0.6/√N to 1/√N, so the constant 1/4 has room, which at these N also hides a change of
      exponent. `lower-bound-attained` pins both.
  - of: ln(N) * N * kappa <= 1/4
    because: >-
      The range of d starts only just outside the hypothesis, and the constant has room. A control shows that the theorem
      fails at a depth of √d/20.
