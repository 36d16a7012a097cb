id: weight-growth-span-repaired
title: The total weight stays within a factor 4 for k/(2J) iterations
source: Lemma 18, proof
statement: >-
  Cutting the $k - 1$ gaps into $J$ blocks gives $j - i = \lfloor (k-1)/J \rfloor \ge k/(2J)$ for whole $J \le k/2$.
  Here $k - 1 = J \cdot \mathrm{span} + \mathrm{rest}$, so $k/J$ is at most $\mathrm{span} + 1$.
repairs: weight-growth-span
forall:
  J: { int: [1, 100], scale: log }
  span: { int: [1, 1e4], scale: log }
  rest: { int: [0, J - 1] }
let:
  k: J * span + rest + 1
claim: span >= k / (2 * J)
controls:
  - name: k/J
    claim: span >= k / J
