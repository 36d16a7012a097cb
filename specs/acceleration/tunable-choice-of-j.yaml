id: tunable-choice-of-j
title: The choice of J brings the first term below ε
source: Theorem 20, proof
statement: >-
  For $Z = 2\|x^*\|^2\omega(\mu\|x^*\|/4)/\epsilon$ and $J = \lceil 1 + \log_4Z \rceil$, $Z/4^J \le 1$. For $k < 3$,
  where Lemma 18 may not apply, $2 \le 32/k^2$ and $\mu/4 \le 4\mu/k^{3/2}$ give the rate from $A_1$.
rests_on: [Lemma 18]
forall:
  Z: { real: [1e-30, 1e30], scale: log }
  k: { int: [1, 2] }
let:
  J: ceil(1 + log2(Z) / 2)
claim:
  - Z / 4^J <= 1
  - 2 <= 32 / k^2
  - 1/4 <= 4 / k^1.5
controls:
  - name: J smaller by 2
    let:
      J: ceil(log2(Z) / 2 - 1)
