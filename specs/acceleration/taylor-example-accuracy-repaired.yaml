id: taylor-example-accuracy-repaired
title: A larger regulariser meets Theorem 7
source: Section C
statement: >-
  With $L = 64\gamma^2 L_p$ and $\gamma = \max(1, p-1)$, the $\alpha = (1+p)^{-1}(1 + L/L_p)^{-1}$ of Lemma 21 has
  $128\alpha\gamma^2 \le 1$.
rests_on: [Lemma 21]
repairs: taylor-example-accuracy
forall:
  p: { int: [1, 1e6], scale: log }
let:
  gamma: max(1, p - 1)
  surplus: 64 * gamma^2
  alpha: 1 / (1 + p) / (1 + surplus)
claim: 128 * alpha * gamma^2 <= 1
controls:
  - name: half of that L
    let:
      surplus: 32 * gamma^2
