id: tunable-query-constant
title: 170 · 9 is at most 1500
source: Theorem 20, proof
statement: >-
  $170\mu^2R^2c/\epsilon' \le 1500\mu^2R^2c^2[(1+\alpha)c+1]/\epsilon$, where $\epsilon' =
  \epsilon/(9c[(1+\alpha)c+1])$.
claim: 170 * 9 <= 1500
expect: refuted
fault: notation
consequence: The product is 1530. The 170 is a generous rounding of 160, so the theorem keeps its 1500.
