id: jacobian-constant
title: The Jacobian's constant is 20
source: Lemma 23, proof
statement: $1 + 9(\sqrt{d} + 1/\eta) \le 20\sqrt{d}/\eta$. Both sides are in units of $L/r$.
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-9, 1], scale: log }
claim: 1 + 9 * (sqrt(d) + 1 / eta) <= 20 * sqrt(d) / eta
controls:
  - name: 18 in place of 20
    claim: 1 + 9 * (sqrt(d) + 1 / eta) <= 18 * sqrt(d) / eta
