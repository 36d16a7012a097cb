id: conjectured-depth
title: The conjectured depth lies between the known bounds
source: Section 1.2
statement: >-
  For $\epsilon = d^{-e}$ in $[d^{-1}, d^{-1/2}]$, the depth $d^{1/3}/\epsilon^{2/3}$ is at most that of gradient descent,
  $1/\epsilon^2$, and of the centre of gravity, $d$. It is at least the $\sqrt{d}$ that Theorem 1 forces.
untestable: >-
  The conjecture that this depth is optimal ranges over all algorithms, and no finite test can settle it. This spec
  checks only that its exponent of d is consistent with the known upper and lower bounds.
forall:
  e: { real: [1/2, 1] }
let:
  power: 1/3 + 2 * e / 3
claim:
  - power <= 2 * e
  - 1/2 <= power <= 1
controls:
  - name: better than gradient descent at any accuracy
    forall:
      e: { real: [0, 1] }
    claim: power <= 2 * e
