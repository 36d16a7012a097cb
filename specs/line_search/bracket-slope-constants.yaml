id: bracket-slope-constants
title: The slope of log ζ* times τ is at most 1/10
source: Theorem 35, proof
statement: >-
  For $\gamma^2/c \le 1/64$: $12 + 8\sqrt X \le 20 + 20X$, $360\gamma^2/c \le 6$, and $20 + 20X + 64L + 6S \le 20(1 +
  X + 4L + S)$, whose product with $\tau$ is at most $20/200$. Here $X = A\,\omega(8c\mu R)$, $L = \mu R/(A\delta)$
  and $S = \mu R\,\omega(8c\mu R)/\delta$.
forall:
  X: { real: [1/2, 1e100], scale: log }
  L: { real: [1e-30, 1e100], scale: log }
  S: { real: [1/8, 1e100], scale: log }
  ratio: { real: [0, 1/64] }
claim:
  - 12 + 8 * sqrt(X) <= 20 + 20 * X
  - 360 * ratio <= 6
  - 64 * L + 6 * S <= 20 * (4 * L + S)
  - 20/200 <= 1/10
controls:
  - name: 5 in place of 6
    claim: 360 * ratio <= 5
