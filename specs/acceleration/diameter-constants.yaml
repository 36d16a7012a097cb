id: diameter-constants
title: The constants of the diameter bound
source: Lemma 17, proof
statement: >-
  $2 + 2\sqrt2/\sqrt{1-\sigma} \le 4\sqrt2/\sqrt{1-\sigma}$ for every $\sigma$ in $[0, 1)$, with no need of $\sigma
  \ge 1/2$.
forall:
  rest: { real: [1e-12, 1], scale: log }
claim: 2 + 2 * sqrt(2) / sqrt(rest) <= 4 * sqrt(2) / sqrt(rest)
controls:
  - name: 3 in place of 4
    claim: 2 + 2 * sqrt(2) / sqrt(rest) <= 3 * sqrt(2) / sqrt(rest)
