id: iteration-count
title: The constant hidden in the iteration count does not grow with p
source: Theorem 4, proof
statement: >-
  The $O(\cdot)$ around Theorem 7's rate hides $32 \cdot 4 \cdot 40^p \cdot 8^{p+1}$, and $p$ is unbounded. The count takes
  its power $2/(3p+4)$, which is below 50.
rests_on: [Theorem 7]
forall:
  p: { real: [1, 1000], scale: log }
claim: (ln(32 * 4 * 8) + p * ln(40 * 8)) * 2 / (3 * p + 4) <= ln(50)
controls:
  - name: below 45
    claim: (ln(32 * 4 * 8) + p * ln(40 * 8)) * 2 / (3 * p + 4) <= ln(45)
