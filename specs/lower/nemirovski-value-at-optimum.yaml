id: nemirovski-value-at-optimum
title: Nemirovski's function at x*
source: Section 2
statement: For $\gamma \ge 0$, $\mathcal{N}^* \le \mathcal{N}(x^*) \le -1/\sqrt{N}$, and $x^*$ lies in the unit ball.
forall:
  N: { int: [1, 300], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  gamma: { real: [0, 1] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: 1, delta: 1/2, gamma: gamma, point: optimum }
claim:
  - nemirovski <= -1 / sqrt(N)
  - norm <= 1
cases: 40
controls:
  - name: lower by two steps
    claim: nemirovski <= -1 / sqrt(N) - 2 * gamma
