id: tunable-delta-hypothesis-kept
title: Theorem 20's δ is enough, with the sharper Lemma 30
source: Theorem 20, proof
statement: >-
  Let $B = (1+\alpha)c+1$, and run the line search with $\delta = \epsilon/(20\mu^3RB)$ itself. A short step has a gap
  of at most $(B+16)\mu R\delta \le \epsilon$. Lemma 15 applies, as $\delta\mu A_{k+1}/\|x^*\| \le 2\mu
  R\delta/\epsilon + 2\mu^2/c \le 1$. A search is run only if $\epsilon \le 2R^2\omega(2\mu R)$, and then $\delta \le
  8\mu R\,\omega(8\mu R)$. Here $R = \epsilon = 1$.
rests_on: [short-step-is-optimal-sharp, tunable-weight-step]
repairs: tunable-delta-hypothesis
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
  delta: 1 / (20 * mu^3 * B)
assume: 64 * (alpha + 1 / c) <= 1
claim:
  - (B + 16) * mu * delta <= 1
  - 2 * mu * delta + 2 * mu^2 / c <= 1
  - 2 * delta <= 8 * mu
controls:
  - name: c from 128
    forall:
      c: { real: [128, 1e9], scale: log }
