id: exponents-in-the-work
title: The exponents and the condition on c, written with η
source: Theorem 4, proof
statement: >-
  With $\eta = 3(3p + 4)$, $(p + 1)/2 = \eta/18 - 1/6$ and $p + 2 = \eta/9 + 2/3$. The least $c$ with
  $81c/64 \ge (\eta - 12)^2$ has $p^2/c = 1/64$.
forall:
  p: { real: [1, 1000], scale: log }
let:
  eta: 3 * (3 * p + 4)
  c: 64 * (eta - 12)^2 / 81
claim:
  - (p + 1) / 2 == eta / 18 - 1/6
  - p + 2 == eta / 9 + 2/3
  - p^2 / c == 1/64
controls:
  - name: 13 in place of 12
    let: { c: 64 * (eta - 13)^2 / 81 }
