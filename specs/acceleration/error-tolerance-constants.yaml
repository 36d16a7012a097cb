id: error-tolerance-constants
title: The constants of the error tolerance
source: Lemma 15, proof
statement: >-
  $\frac12[2c + \sqrt{4c^2 + 4(1+c^2)}] \le c + 1 + c\sqrt2$; $c[c + 1 + \sqrt2c] + c^2/2 \le 3c^2 + c$; and $c(1+3c)
  \le 1/2$ for $c \le 1/4$, which covers $c = 1/(4\sqrt2)$. Terms common to both sides are cancelled.
forall:
  c: { real: [0, 1e3] }
claim:
  - sqrt(2 * c^2 + 1) <= 1 + c * sqrt(2)
  - 1 + sqrt(2) + 1/2 <= 3
  - c > 1/4 or c * (1 + 3 * c) <= 1/2
  - 1 / (4 * sqrt(2)) <= 1/4
controls:
  - name: c up to 1/3
    claim: c > 1/3 or c * (1 + 3 * c) <= 1/2
