id: lower-bound-sign-law
title: No query comes within 1/(4√N) of the minimum, under the law that Coq proves it for
source: Theorem 1
statement: >-
  Draw each hidden vector as a sum with random signs over an orthonormal basis of what the earlier ones leave. This is
  not the paper's uniform law. With the constants of the corrected theorem, and with probability $1 - \rho$, every query
  of $N$ rounds has $f(x) - f^* \ge 1/(4\sqrt{N})$.
untestable: >-
  This law needs all $d$ coordinates, so only the least $N$ are tried. The six players see no coordinates, so they can
  make no use of the signs. The proof in Coq covers every algorithm.
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [2, 3] }
  d: { int: [1500 * (N * ln(N))^2, 4000 * (N * ln(N))^2], scale: log }
  Q: { int: [1, 4] }
  rho: { real: [0.3, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, form: fixed, law: signs }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 14, full: 100 }
cases: { quick: 8, full: 40 }
recheck: 1000000
controls:
  - name: no wall, and γ = 0
    forall: &short
      who: { choices: [collector] }
      N: { values: [2] }
      d: { values: [6000] }
      Q: { values: [8] }
      rho: { values: [0.01] }
    let: { gamma: 0 }
    with: { function: nemirovski }
    probability: &few { fails_at_most: rho, trials: 8 }
    cases: 1
  - name: a gap of 1/√N
    forall: { <<: *short, who: { choices: [frontier] } }
    claim: min_gap >= 1 / sqrt(N)
    probability: *few
    cases: 1
