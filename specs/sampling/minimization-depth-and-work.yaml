id: minimization-depth-and-work
title: The practical variant stays within Theorem 4's depth and work
source: Theorem 4
statement: >-
  Depth is $\tilde O(d^{1/3}(LR/\epsilon)^{2/3})$ and work $\tilde O(d^{4/3}(LR/\epsilon)^{8/3})$. With the practical
  constants, and every probe of the line search counted, they are within 10 and 100 times those powers. The second bound is
  loose, since a round here has at most $\max(16(LR/\epsilon)^{4/3}, \sqrt{d}\,LR/(2\epsilon))$ samples, far fewer than
  Lemma 9 asks for. `proved-depth-and-work` counts the work with Lemma 9's $N$. Here $L = R = 1$.
untestable: >-
  No finite test settles an $\tilde O$. Measured instead are the depth and work of whole runs, against the two powers
  with fixed constants and no logarithms. `shieldwall scaling` fits the exponents.
rests_on:
  - Theorem 7
  - Theorem 24
  - iteration-count
  - work-exponents
  - proved-depth-and-work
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
  - work <= depth * max(16 * inverse^(4/3), sqrt(d) * inverse / 2)
cases: { quick: 6, full: 300 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: 4 in place of 10
    forall: { d: { int: [1, 4] }, inverse: { real: [4, 8] } }
    claim: depth <= 4 * d^(1/3) * inverse^(2/3)
  - name: a depth that does not grow with d
    forall: { problem: { choices: [l2-norm] }, d: { values: [12] }, inverse: { values: [4] } }
    claim: depth <= 10 * inverse^(2/3)
  - name: a depth that grows like (LR/ε)^(1/3)
    forall: { problem: { choices: [l2-norm] }, d: { values: [1] }, inverse: { values: [8] } }
    claim: depth <= 10 * d^(1/3) * inverse^(1/3)
