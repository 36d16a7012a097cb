id: lemma-nemirovski-hides
title: A query that is nearly orthogonal to the later vectors meets none of them
source: Section 2.2
statement: >-
  If $|v_j\cdot x| \le \gamma/2$ for all $j \ge i$, then the maximum in $\mathcal N(x)$ is attained at an index of
  at most $i$, and $\mathcal N(x) \ge -(i + 1/2)\gamma$.
forall:
  N: { int: [1, 24] }
  d: { int: [N, 1e15], scale: log }
  gamma: { real: [0, 1] }
  i: { int: [1, N] }
  v: { orthonormal: N, dim: d }
  x: { vector: d, norm: [0, 1] }
let:
  level(x, j): dot(v[j], x) - j * gamma
  nemirovski(x): max(level(x, j) for j in 1..N)
assume: all(abs(dot(v[j], x)) <= gamma / 2 for j in i..N)
claim:
  - nemirovski(x) <= max(level(x, j) for j in 1..i)
  - nemirovski(x) >= -(i + 1/2) * gamma
cases: { quick: 60, full: 3000 }
controls:
  - name: γ in place of γ/2
    assume: all(abs(dot(v[j], x)) <= gamma for j in i..N)
