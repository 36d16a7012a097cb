id: lemma-nemirovski-convex
title: The Nemirovski function is convex and 1-Lipschitz
source: Section 2
statement: >-
  $\mathcal N(tx + (1-t)y) \le t\mathcal N(x) + (1-t)\mathcal N(y)$, and $\mathcal N(x) - \mathcal N(y) \le \|x -
  y\|$.
forall:
  N: { int: [1, 24] }
  d: { int: [N, 1e15], scale: log }
  gamma: { real: [0, 1] }
  t: { real: [0, 1] }
  v: { orthonormal: N, dim: d }
  x: { vector: d }
  y: { vector: d }
let:
  level(x, j): dot(v[j], x) - j * gamma
  nemirovski(x): max(level(x, j) for j in 1..N)
claim:
  - nemirovski(t * x + (1 - t) * y) <= t * nemirovski(x) + (1 - t) * nemirovski(y)
  - nemirovski(x) - nemirovski(y) <= norm(x - y)
cases: { quick: 60, full: 3000 }
controls:
  - name: the least level
    let:
      nemirovski(x): min(level(x, j) for j in 1..N)
  - name: 0.99-Lipschitz
    claim: nemirovski(x) - nemirovski(y) <= 0.99 * norm(x - y)
