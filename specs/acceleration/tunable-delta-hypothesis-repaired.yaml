id: tunable-delta-hypothesis-repaired
title: The line search's δ′ is small enough for Lemma 15
source: Theorem 20, proof
statement: >-
  For $c \ge 150$, $\delta' = \epsilon/(9c[(1+\alpha)c+1]\mu R)$ is at most $\epsilon/(20\mu^3R[(1+\alpha)c+1])$. So
  $\delta \le \delta'$ serves both Theorem 19 and Lemma 15.
repairs: tunable-delta-hypothesis
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
assume: 64 * (alpha + 1 / c) <= 1
claim: 20 * mu^3 <= 9 * c * mu
controls:
  - name: c from 128
    forall:
      c: { real: [128, 1e9], scale: log }
