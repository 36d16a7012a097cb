id: query-gap-chain
title: From three rounds on, the first bound gives the lemma
source: Lemma 12, proof
statement: >-
  If $N \ge 3$, $\ln(N) N \kappa \le 1/4$ and $\gamma = 2\delta\kappa$ with Lemma 2's $\delta$, then
  $1/\sqrt{N} - \kappa - \gamma N \ge 1/(4\sqrt{N})$.
forall:
  N: { int: [3, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
claim: 1 / sqrt(N) - kappa - gamma * N >= 1 / (4 * sqrt(N))
cases: 500
controls:
  - name: from N = 2
    forall:
      N: { int: [2, 1e12], scale: log }
