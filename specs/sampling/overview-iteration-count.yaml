id: overview-iteration-count
title: The overview's iteration count reaches ε
source: Section 3.2
statement: >-
  With $k = d^{(p+1)/(3p+4)}\epsilon^{(-2p-2)/(3p+4)}$, the error $d^{(p+1)/2}\epsilon^{-(p+1)}k^{-(3p+4)/2}$ is about
  $\epsilon$. So its exponent of $d$ is 0, and its exponent of $\epsilon$ is 1.
forall:
  p: { real: [1, 1000], scale: log }
let:
  of_d: (p + 1) / (3 * p + 4)
  of_eps: (-2 * p - 2) / (3 * p + 4)
claim:
  - (p + 1) / 2 - (3 * p + 4) / 2 * of_d == 0
  - -(p + 1) - (3 * p + 4) / 2 * of_eps == 1
expect: refuted
fault: notation
consequence: >-
  That $k$ brings the error to 1, not to $\epsilon$. The exponent should be $-(2p+4)/(3p+4)$, as it is in the proof of
  Theorem 4. Both tend to $-2/3$.
