id: wall-bound-at-optimum
title: Every tangent plane is low at the optimum
source: Lemma 2, proof
statement: $W(x^*) \le -2\alpha\delta^{1+\alpha} + 2(1+\alpha)\kappa\sqrt{N}$.
rests_on: [wall-tangent-plane, wall-support-at-optimum]
forall:
  N: { int: [1, 300], scale: log }
  kappa: { real: [1e-6, 2], scale: log }
  delta: { real: [1e-6, 1/2], scale: log }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall <= -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) * kappa * sqrt(N)
controls:
  - name: without the second factor 2
    claim: wall <= -2 * alpha * delta^(1 + alpha) + (1 + alpha) * kappa * sqrt(N)
