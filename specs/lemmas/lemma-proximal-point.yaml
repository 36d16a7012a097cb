id: lemma-proximal-point
title: For every smooth convex function, an approximate proximal point has δ = √(2ρ(L + κ))
source: Lemma 22
statement: >-
  If $g$ is convex and $L$-smooth, and $G(y) = g(y) + \frac\kappa2\|y-x\|^2$ is $\rho$ above its minimum, then
  $\|\nabla g(y) + \kappa(y-x)\|^2 \le 2\rho(L+\kappa)$. No smaller constant will do.
rests_on: [Definition 5]
repairs: proximal-point-oracle
forall:
  d: { int: [1, 1e6], scale: log }
  L: { real: [1e-3, 1e3], scale: log }
  kappa: { real: [1e-3, 1e3], scale: log }
  g: { function: convex, dim: d, smooth: L }
  x: { vector: d }
  y: { vector: d }
let:
  G(y): g(y) + kappa / 2 * norm(y - x)^2
  rho: G(y) - G(prox(g, 1 / kappa, x))
  residual: grad(g, y) + kappa * (y - x)
claim: norm(residual)^2 <= 2 * rho * (L + kappa)
cases: { quick: 400, full: 10000 }
controls:
  - name: the printed δ
    claim: norm(residual) <= rho * (L + kappa)
  - name: 1.99 in place of 2
    claim: norm(residual)^2 <= 1.99 * rho * (L + kappa)
