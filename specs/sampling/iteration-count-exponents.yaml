id: iteration-count-exponents
title: The proof's iteration count has the right exponents
source: Theorem 4, proof
statement: >-
  The rate is $(LR)^{p+2}d^{(p+1)/2}\epsilon^{-(p+1)}k^{-2 - 3p/2}$, and
  $K = (LR)^{2(p+2)/(3p+4)}(d/\epsilon^2)^{(p+1)/(3p+4)}(1/\epsilon)^{2/(3p+4)}$ brings it to $\epsilon$. Its exponents of
  $LR$, $d$ and $\epsilon$ are then 0, 0 and 1.
rests_on: [Theorem 7]
forall:
  p: { real: [1, 1000], scale: log }
let:
  decay: 2 + 3 * p / 2
  of_ratio: (p + 1) / (3 * p + 4)
  of_inverse: 2 / (3 * p + 4)
claim:
  - p + 2 - decay * 2 * (p + 2) / (3 * p + 4) == 0
  - (p + 1) / 2 - decay * of_ratio == 0
  - -(p + 1) + decay * (2 * of_ratio + of_inverse) == 1
controls:
  - name: without the last factor
    let: { of_inverse: 0 }
