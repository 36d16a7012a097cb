id: union-bound-radius
title: The last step of the uniform bound
source: Lemma 9, proof
statement: >-
  $4\sqrt{2d\ln(81d)/\eta^2 + 2\ln(2/\delta)} \le 8\sqrt{d\ln(9d)/\eta^2 + \ln(1/\delta)}$ for $\delta < 1/2$. After
  squaring it holds term by term. It is an equality at $d = 1$, $\delta = 1/2$.
forall:
  d: { int: [1, 1e15], scale: log }
  delta: { real: [1e-300, 1/2], scale: log }
claim:
  - 16 * 2 * ln(81 * d) <= 64 * ln(9 * d)
  - 16 * 2 * ln(2 / delta) <= 64 * ln(1 / delta)
cases: 200
controls:
  - name: δ up to 0.51
    forall: { delta: { real: [1e-300, 0.51], scale: log } }
