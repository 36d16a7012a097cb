id: new-depth-beats-the-others
title: The new depth is order better for ε between 1/d and d^(−1/4)
source: Section 1.2
statement: >-
  For $\epsilon \in [d^{-1}, d^{-1/2}]$ the depth $d^{1/3}/\epsilon^{2/3}$ is order better than both gradient descent and the
  centre of gravity, and it improves on $d^{1/4}/\epsilon$ at depths between $\sqrt{d}$ and $d$. With $\epsilon = d^{-a}$, its
  exponent of $d$ is the least of the four for $1/4 < a < 1$, which holds both ranges.
untestable: >-
  At the end $\epsilon = 1/d$ the exponent ties with that of the centre of gravity, and the logarithms that $\tilde O$
  hides decide.
rests_on: [Theorem 4]
forall:
  a: { real: [1/4, 1] }
assume: 1/4 < a < 1
let:
  new: 1/3 + 2 * a / 3
claim:
  - new < 2 * a
  - new < 1/4 + a
  - new < 1
controls:
  - name: at ε = 1/d too
    forall: { a: { real: [1/2, 1] } }
    assume: []
  - name: at ε = d^(−1/4) too
    forall: { a: { real: [1/4, 1/2] } }
    assume: []
