id: resolution-bound
title: The five terms of 1/τ add up to at most 300(…)
source: Theorem 19, proof
statement: >-
  $4 + 2\sqrt{4X} + 64L + 360\gamma S/c + 200(1 + X + 4L + S) \le 300(1 + X + 4L + S)$ for $\gamma/c \le 1/16$. Here
  $X = A\,\omega(8c\mu R)$, $L = \mu R/(A\delta)$ and $S = \mu R\,\omega(8c\mu R)/\delta$.
forall:
  X: { real: [1/2, 1e100], scale: log }
  L: { real: [1e-30, 1e100], scale: log }
  S: { real: [1/8, 1e100], scale: log }
  ratio: { real: [0, 1/16] }
claim: 4 + 2 * sqrt(4 * X) + 64 * L + 360 * ratio * S <= (300 - 200) * (1 + X + 4 * L + S)
controls:
  - name: 220 in place of 300
    claim: 4 + 2 * sqrt(4 * X) + 64 * L + 360 * ratio * S <= (220 - 200) * (1 + X + 4 * L + S)
