id: bracket-step-constants
title: The constants of the lower bound on the exact step
source: Theorem 35, proof
statement: >-
  $\frac78\cdot\frac43 = \frac{28}{24}$, $\frac76\cdot\frac1{16} \ge \frac1{15}$, $\frac1{15} - \frac{12}{360} \ge
  \frac1{30}$ and $12 \cdot 30 = 360$.
claim:
  - 7/8 * 4/3 == 28/24
  - 7/6 / 16 >= 1/15
  - 1/15 - 12/360 >= 1/30
  - 12 * 30 == 360
controls:
  - name: 1/13 in place of 1/15
    claim: 7/6 / 16 >= 1/13
