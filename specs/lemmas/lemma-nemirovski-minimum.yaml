id: lemma-nemirovski-minimum
title: The Nemirovski function is low at x*, and nowhere much lower
source: Section 2
statement: >-
  For orthonormal $v_i$, $x^* = -\sum_i v_i/\sqrt N$ is a unit vector with $\mathcal N(x^*) \le -1/\sqrt N$. On the
  unit ball $\mathcal N \ge -1/\sqrt N - (N+1)\gamma/2$, so for $\gamma = 0$ it is a minimiser.
forall:
  N: { int: [1, 24] }
  d: { int: [N, 1e15], scale: log }
  gamma: { real: [0, 1] }
  v: { orthonormal: N, dim: d }
  x: { vector: d, norm: [0, 1] }
let:
  level(x, j): dot(v[j], x) - j * gamma
  nemirovski(x): max(level(x, j) for j in 1..N)
  best: -sum(v[i] for i in 1..N) / sqrt(N)
claim:
  - norm(best) == 1
  - nemirovski(best) <= -1 / sqrt(N)
  - nemirovski(x) >= -1 / sqrt(N) - (N + 1) * gamma / 2
cases: { quick: 60, full: 3000 }
controls:
  - name: lower by 2γ
    claim: nemirovski(best) <= -1 / sqrt(N) - 2 * gamma
  - name: never below −1/N
    claim: nemirovski(x) >= -1 / N - (N + 1) * gamma / 2
