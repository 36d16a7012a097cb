id: work-exponents
title: Depth times samples is the stated work
source: Theorem 4, proof
statement: >-
  Up to logarithms there are $d^{1/3}(LR/\epsilon)^{2/3}$ rounds of $d/\epsilon'^2$ samples, with $\epsilon'$ of order
  $\epsilon/(LR)$. So the work has the exponents $4/3$ and $8/3$.
rests_on: [Theorem 24]
let:
  samples_in_d: 1
claim:
  - 1/3 + samples_in_d == 4/3
  - 2/3 + 2 == 8/3
controls:
  - name: samples that do not grow with d
    let: { samples_in_d: 0 }
