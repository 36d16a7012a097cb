id: jacobian-constant
title: The Jacobian's constant is 20
source: Lemma 23, proof
statement: $1 + 9(\sqrt{d} + 1/\eta) \le 20\sqrt{d}/\eta$. Both sides are multiplied by $\eta/\sqrt{d}$ here.
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [0, 1] }
claim: eta / sqrt(d) + 9 * (eta + 1 / sqrt(d)) <= 20
controls:
  - name: 18 in place of 20
    claim: eta / sqrt(d) + 9 * (eta + 1 / sqrt(d)) <= 18
