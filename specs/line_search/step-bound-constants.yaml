id: step-bound-constants
title: The constants of the bound on long steps
source: Lemma 29, proof
statement: For $16e\gamma \le 1$, $1/(1 - 8e\gamma) \le 2$; and $2 \le 8c$ for $c \ge 1$. Here $t = e\gamma$.
forall:
  t: { real: [0, 1/16] }
  c: { real: [1, 1e9], scale: log }
claim:
  - 1 / (1 - 8 * t) <= 2
  - 2 <= 8 * c
controls:
  - name: 12eγ ≤ 1
    forall:
      t: { real: [0, 1/12] }
