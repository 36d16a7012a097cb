id: lower-bound-main-text-repaired
title: The function of Section 2 is hard too, if the hypothesis uses its κ
source: Theorem 1
repairs: lower-bound
statement: >-
  Let $N \ge 2$, $C = 12 + 4\log_d(Q/\rho)$, $\kappa = C\sqrt{\ln d / d}$, $\gamma = \delta\kappa$ and
  $\ln(N) N \kappa \le 1/4$. With probability $1 - \rho$, every query of $N$ rounds has $f(x) - f^* \ge 1/(4\sqrt{N})$.
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension, lower-bound-exponent]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random, collector] }
  N: { int: [2, 128], scale: log }
  # The range starts just below the least dimension that the hypothesis admits.
  d: { int: [24000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, 7] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 8, full: 100 }
recheck: 200
controls:
  - name: γ = 0
    forall: &short
      who: { choices: [collector] }
      N: { values: [16] }
      d: { values: [1e10] }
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
  - name: the hypothesis with the appendix's κ, as printed
    forall: { <<: *short, who: { choices: [frontier] }, N: { values: [100] }, Q: { values: [1] }, rho: { values: [1e-200] } }
    assume: ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
    probability: *few
    cases: 1
