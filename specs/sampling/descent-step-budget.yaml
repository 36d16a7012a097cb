id: descent-step-budget
title: The fall in a step and the whole fall give 1440·p·√d/ε² steps
source: Theorem 24, proof
statement: >-
  For $h = \tilde r/(48p\sqrt{d}\,L)$, $hL^2\epsilon^2/3 = \tilde rL\epsilon^2/(144p\sqrt{d})$. On the ball the potential is
  $(L + 4L)$-Lipschitz, so it varies by at most $10L\tilde r$. Only the constants are left once the letters cancel.
let:
  fall: 1/48 / 3
  range: (1 + 4) * 2
claim:
  - fall == 1/144
  - range == 10
  - range / fall == 1440
controls:
  - name: the fall that the printed chain gives
    let: { fall: 1/48 * 43/288 }
