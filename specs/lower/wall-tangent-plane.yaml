id: wall-tangent-plane
title: The tangent plane of h
source: Lemma 2, proof
statement: >-
  With $h(y) = 2\|y\|^{1+\alpha}$ and $\nabla h(y) = 2(1+\alpha) y / \|y\|^{1-\alpha}$,
  $h(y) + \nabla h(y) \cdot (x - y) = -2\alpha\|y\|^{1+\alpha} + 2(1+\alpha)\, y \cdot x / \|y\|^{1-\alpha}$.
forall:
  alpha: { real: [0, 3] }
  r: { real: [1e-9, 1], scale: log } # ‖y‖
  p: { real: [-r, r] } # y·x
let:
  plane: 2 * r^(1 + alpha) + 2 * (1 + alpha) * (p - r^2) / r^(1 - alpha)
claim: plane == -2 * alpha * r^(1 + alpha) + 2 * (1 + alpha) * p / r^(1 - alpha)
cases: 50
controls:
  - name: without the factor alpha
    claim: plane == -2 * r^(1 + alpha) + 2 * (1 + alpha) * p / r^(1 - alpha)
