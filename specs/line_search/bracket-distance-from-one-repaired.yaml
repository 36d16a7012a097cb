id: bracket-distance-from-one-repaired
title: The final u keeps (1 − u)² above 1/(16X)
source: Theorem 35, proof
statement: >-
  From $\ell \le \max\{\frac12, 1 - \sqrt{1/(4X)}\}$ and $u - \ell \le \tau \le 1/(200(1+X))$ follows $(1-u)^2 \ge
  1/(16X)$, where $X = A\,\omega(8c\mu R) \ge 1/2$.
rests_on: [Lemma 33]
repairs: bracket-distance-from-one
forall:
  X: { real: [1/2, 1e30], scale: log }
let:
  rest: min(1/2, sqrt(1 / (4 * X))) - 1 / (200 * (1 + X))
claim: rest^2 >= 1 / (16 * X)
controls:
  - name: 8 in place of 16
    claim: rest^2 >= 1 / (8 * X)
