id: descent-field-length
title: The field is at most 4L/3 long whenever a step is taken
source: Theorem 24, proof
statement: >-
  $L\epsilon/6 + L \le 4L/3$. That needs $\epsilon \le 2$, which the theorem does not assume. But a first step is taken
  only if $\|v(c)\| > 5L\epsilon/6$, which forces $\epsilon < 3/2$. Here $L = 1$.
forall:
  eps: { real: [0, 60] }
assume: 5 * eps / 6 < eps / 6 + 1
claim: eps / 6 + 1 <= 4/3
controls:
  - name: 6/5 in place of 4/3
    claim: eps / 6 + 1 <= 6/5
