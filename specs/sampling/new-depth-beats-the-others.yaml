id: new-depth-beats-the-others
title: The new depth is order better for ε between 1/d and d^(−1/4)
source: Section 1.2
statement: >-
  For $\epsilon \in [d^{-1}, d^{-1/2}]$ the depth $d^{1/3}/\epsilon^{2/3}$ is order better than both gradient descent and the
  centre of gravity, and it improves on $d^{1/4}/\epsilon$ at depths between $\sqrt{d}$ and $d$. With $\epsilon = d^{-a}$, its
  exponent of $d$ is the least of the four for $1/4 < a < 1$, which holds both ranges.
untestable: >-
  At the end $\epsilon = 1/d$ the exponent ties with that of the centre of gravity, and the logarithms that $\tilde O$
  hides decide. The domain stops $10^{-6}$ short of both ends.
rests_on: [Theorem 4]
forall:
  a: { real: [0.250001, 0.999999] }
let:
  new: 1/3 + 2 * a / 3
claim:
  - new < 2 * a
  - new < 1/4 + a
  - new < 1
controls:
  - name: down to ε = d^(−1.01)
    forall: { a: { real: [0.250001, 1.01] } }
  - name: up to ε = d^(−0.24)
    forall: { a: { real: [0.24, 0.999999] } }
