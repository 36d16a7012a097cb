id: minimization-depth-and-work
title: Depth and work stay within the rates of Theorem 4
source: Theorem 4
statement: >-
  Depth is $\tilde O(d^{1/3}(LR/\epsilon)^{2/3})$ and work $\tilde O(d^{4/3}(LR/\epsilon)^{8/3})$. With the practical
  constants, and every probe of the line search counted, they are within 10 and 100 times those powers. Here
  $L = R = 1$.
untestable: >-
  No finite test settles an $\tilde O$. Measured instead are the depth and work of whole runs, against the two powers
  with fixed constants and no logarithms. `shieldwall scaling` fits the exponents.
rests_on:
  - Theorem 7
  - Theorem 24
  - iteration-count
  - work-exponents
  - choice-of-exponent
  - inner-radius-in-the-proof
  - line-search-is-one-round
  - smoothing-leaves-room
  - smoothed-minimiser-is-near
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 100], scale: log }
  inverse: { real: [4, 34], scale: log }
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - depth <= 10 * d^(1/3) * inverse^(2/3)
  - work <= 100 * d^(4/3) * inverse^(8/3)
cases: { quick: 12, full: 300 }
recheck: 1000000000
controls:
  - name: 4 in place of 10
    forall: { d: { int: [1, 4] }, inverse: { real: [4, 8] } }
    claim: depth <= 4 * d^(1/3) * inverse^(2/3)
