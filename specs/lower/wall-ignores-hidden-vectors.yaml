id: wall-ignores-hidden-vectors
title: The formula for the wall at w + z
source: Lemma 3
main: true
statement: >-
  Let $x = w + z$ with $w \in V_i$, and $z \in V_i^\perp$ in no cone $C_j$ with $j > i$. Then $W(x)$ is the maximum
  over $a^2 + b^2 \in [\delta^2, 1]$ of
  $-2\alpha(a^2+b^2)^{(1+\alpha)/2} + 2(1+\alpha)(a^2+b^2)^{(\alpha-1)/2}(\sup_{y \in \tilde\Omega_{a,b}, \|y\| = a} y \cdot w + b\|z\|)$.
  The origin counts as lying in no cone, which covers $a = 0$ and $z = 0$.
rests_on: [wall-tangent-plane, wall-maximum-attained]
forall:
  i: { int: [0, 3] }
  N: { int: ["max(i, 1)", 6] }
  d: { int: [N + 1, 16] }
  kappa: { real: [1e-2, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  z: { values: [0, 1e-12, delta / 2, delta, 0.7, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with: { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, along: share * sqrt(1 - z^2), across: z, lean: lean }
claim: wall == formula
cases: { quick: 80, full: 3000 }
controls:
  - name: z just inside a cone
    with: { lean: 1.01 * kappa }
  - name: a formula that forgets the cones of the known vectors
    forall:
      i: { int: [1, 3] }
    derive:
      alpha: 1 / log2(1 / delta)
      r: sqrt(share^2 * (1 - z^2) + z^2)
      s: max(r, delta)
    claim: wall == -2 * alpha * s^(1 + alpha) + 2 * (1 + alpha) * s^alpha * r
  - name: a formula that lets a² + b² fall below δ²
    forall:
      i: { values: [0] }
    claim: wall == 2 * z^(1 + 1 / log2(1 / delta))
  - name: a formula with no term b‖z‖
    forall:
      i: { values: [0] }
    claim: wall == -delta / log2(1 / delta)
