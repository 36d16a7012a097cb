id: inner-radius-in-the-proof
title: The proof's inner radius is that of Theorem 24
source: Theorem 4, proof
statement: >-
  The proof uses $\tilde r = r/\sqrt{\ln(60/\epsilon')}$. The field is accurate only within $\eta r/4$, where
  $\eta = 1/(2\sqrt{\ln(60/\epsilon')})$, so $\tilde r$ must not exceed that. Here $r = 1$.
forall:
  eps: { real: [1e-30, 1], scale: log }
let:
  eta: 1 / (2 * sqrt(ln(60 / eps)))
claim: 1 / sqrt(ln(60 / eps)) <= eta / 4
expect: refuted
fault: notation
consequence: >-
  A factor 8 is dropped. It multiplies $\omega$ by $8^{p+1}$, and the iteration count by less than 4, which the
  $O(\cdot)$ absorbs.
