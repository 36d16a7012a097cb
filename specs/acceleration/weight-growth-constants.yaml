id: weight-growth-constants
title: The shorter span gives the printed constants
source: Lemma 18, proof
statement: >-
  Let $m = k/J$ and $n = j - i \ge m/2$. As $\sqrt{A_i} > \sqrt{A_j}/2$, half of the $\lambda_t$ are below $4A_j/n^2
  \le 16A_j/m^2$. Among them one has $d_t^2 \le \frac{2\|x^*\|^2}{1-\sigma}\cdot\frac{32}{n^3} \le
  (4\mu\|x^*\|)^2/m^3$. The printed $2 \cdot 32 \cdot 4 = 16^2$ and $16 \le 16\sqrt2$ are right too. Here $r = n/m$,
  and $\mu^2(1-\sigma) = 32$.
rests_on: [weight-growth-span-repaired]
forall:
  r: { real: [1/2, 1e6], scale: log }
claim:
  - 4 / r^2 <= 16
  - 2 * 32 / r^3 <= 4^2 * 32
  - 2 * 32 * 4 == 16^2
  - 16 <= 4 * (4 * sqrt(2))
controls:
  - name: a span of k/(3J)
    forall:
      r: { real: [1/3, 1e6], scale: log }
