id: lower-bound
title: No query comes within 1/(4√N) of the minimum, with the function of Section 2
source: Theorem 1
statement: >-
  Let $C = 12 + 4\log_d(Q/\rho)$ and $\ln(N) N \sqrt{C \ln d / d} \le 1/4$. With probability $1 - \rho$, every query
  of $N$ rounds has $f(x) - f^* \ge 1/(4\sqrt{N})$. As the theorem cites Sections 2.3 and 2.4, the cones have
  $\kappa = C\sqrt{\ln d / d}$ and $\gamma = \delta\kappa$.
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension]
forall:
  N: { values: [100] }
  d: { values: [1e10] }
  power: { values: [20] }
let:
  Q: d^power
  rho: 1/2
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
  - 1 / log2(1 / delta) <= 1
run:
  experiment: game
  with: { dim: d, rounds: N, queries: 1, kappa: kappa, delta: delta, gamma: delta * kappa, player: frontier, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 36, full: 100 }
cases: 1
expect: refuted
fault: statement
consequence: >-
  The rate is unchanged. The hypothesis fits the appendix's κ = √(C ln d / d) and γ = 2δκ, which the proof uses. The main
  text's κ is √C times as large, and for large Q the levels then drop so fast that the last query is nearly optimal.
