id: wall-support-at-optimum
title: Points outside the cones barely see the optimum
source: Lemma 2, proof
statement: For $y \in \Omega$, $|y \cdot x^*| \le \kappa\sqrt{N}\,\|y\|$.
forall:
  N: { int: [1, 100], scale: log }
  kappa: { real: [1e-9, 2], scale: log }
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: 1/2, point: optimum }
claim: support <= kappa * sqrt(N)
cases: 40
controls:
  - name: one per cent less
    claim: support <= 0.99 * kappa * sqrt(N)
