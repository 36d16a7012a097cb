id: wall-height-beyond-delta
title: The tangent plane at a = 0 and b = δ
source: Section 2.4
statement: >-
  For $\|z\| \ge \delta$,
  $-2\alpha\delta^{1+\alpha} + 2(1+\alpha)\delta\|z\| / \delta^{1-\alpha} = -\alpha\delta + (1+\alpha)\|z\| \ge \|z\|$.
forall:
  delta: { real: [1e-9, 0.8], scale: log }
  z: { real: [delta, 1], scale: log }
let:
  alpha: 1 / log2(1 / delta)
  plane: -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) / delta^(1 - alpha) * delta * z
claim:
  - plane == -alpha * delta + (1 + alpha) * z
  - -alpha * delta + (1 + alpha) * z >= z
cases: { quick: 12, full: 600 }
controls:
  - name: z down to half of delta
    forall:
      z: { real: [delta / 2, 1], scale: log }
