id: jacobian-terms
title: The two terms of the Jacobian add up
source: Lemma 23, proof
statement: >-
  With $m = \sqrt{d} + 1/\eta \ge 2$, $e\,(m + \eta/4) + 2e\,m \le 1 + 9m$. Both sides are in units of $L/r$.
forall:
  m: { real: [2, 1e12], scale: log }
  eta: { real: [0, 1] }
claim: exp(1) * (m + eta / 4) + 2 * exp(1) * m <= 1 + 9 * m
controls:
  - name: 8 in place of 9
    claim: exp(1) * (m + eta / 4) + 2 * exp(1) * m <= 1 + 8 * m
