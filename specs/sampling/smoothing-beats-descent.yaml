id: smoothing-beats-descent
title: Randomized smoothing overtakes gradient descent at depth √d
source: Section 1.2
statement: >-
  The depth $d^{1/4}/\epsilon$ is below $1/\epsilon^2$ exactly when the latter exceeds $\sqrt{d}$. The text says "is equal
  to", which is read as naming the crossover. With $\epsilon = d^{-a}$, the claim compares exponents of $d$.
forall:
  a: { real: [0, 2] }
let:
  crossover: 1/2
claim:
  - 1/4 + a < 2 * a or 2 * a <= crossover
  - 1/4 + a >= 2 * a or 2 * a > crossover
controls:
  - name: a crossover at d^(1/3)
    let: { crossover: 1/3 }
