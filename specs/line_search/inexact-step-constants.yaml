id: inexact-step-constants
title: The constants of the two cases
source: Lemma 27, proof
statement: >-
  For $t \ge 1/2$ and $D \ge 4$, $tD - 1 \ge 1$. For $\gamma \ge 1$, $\frac12 \ge \frac1{4(\gamma+1)}$ and
  $4(\gamma+1) \le 8\gamma$.
forall:
  t: { real: [1/2, 1] }
  D: { real: [4, 1e9], scale: log }
  gamma: { real: [1, 1e9], scale: log }
claim:
  - t * D - 1 >= 1
  - 1/2 >= 1 / (4 * (gamma + 1))
  - 4 * (gamma + 1) <= 8 * gamma
controls:
  - name: γ from 1/2
    forall:
      gamma: { real: [1/2, 1e9], scale: log }
