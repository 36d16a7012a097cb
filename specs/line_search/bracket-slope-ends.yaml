id: bracket-slope-ends
title: The slope of log λ inside the bracket
source: Theorem 35, proof
statement: >-
  Between the bounds on $\ell$ and $u$, $\frac2{1-\theta} \le 8 + 4\sqrt{4X}$ and $\frac1\theta \le 4 + 64L$, which
  add up to the printed $12 + 4\sqrt{4X} + 64L$. Here $X = A\,\omega(8c\mu R)$ and $L = \mu R/(A\delta)$.
rests_on: [Lemma 33, Lemma 34]
forall:
  X: { real: [1/2, 1e100], scale: log }
  L: { real: [1e-4, 1e100], scale: log }
claim:
  - 2 / min(1/4, sqrt(1 / (4 * X)) / 2) <= 8 + 4 * sqrt(4 * X)
  - 1 / min(1/4, 1 / (64 * L)) <= 4 + 64 * L
controls:
  - name: 2 in place of 4
    claim: 2 / min(1/4, sqrt(1 / (4 * X)) / 2) <= 8 + 2 * sqrt(4 * X)
