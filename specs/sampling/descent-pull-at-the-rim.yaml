id: descent-pull-at-the-rim
title: Near the rim the penalty outweighs the field
source: Theorem 24, proof
statement: $4\,(1 - 1/(3p))^{p+1} \ge 4/3$ for $p \ge 1$.
forall:
  p: { real: [1, 1e6], scale: log }
claim: 4 * (1 - 1 / (3 * p))^(p + 1) >= 4/3
controls:
  - name: 1.8 in place of 4/3
    claim: 4 * (1 - 1 / (3 * p))^(p + 1) >= 1.8
