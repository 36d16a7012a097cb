id: bracket-distance-from-one
title: The bound on u keeps (1 − u)² above 1/(16X)
source: Theorem 35, proof
statement: >-
  From $u \le \max\{\frac34, 1 - \frac12\sqrt{1/(4X)}\}$ follows $(1-u)^2 \ge 1/(16X)$, where $X = A\,\omega(8c\mu R)
  \ge 1/2$.
forall:
  X: { real: [0.51, 1e30], scale: log }
  u: { real: [0, "max(3/4, 1 - sqrt(1 / (4 * X)) / 2)"] }
claim: (1 - u)^2 >= 1 / (16 * X)
expect: refuted
fault: step
consequence: >-
  It needs X ≥ 1, and the range of A gives only X ≥ 1/2. The inequality is true for the u that the search reaches, by
  the first part of Lemma 33, so only the reason given is too weak.
