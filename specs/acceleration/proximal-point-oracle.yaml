id: proximal-point-oracle
title: An approximate proximal point has δ = ρ(L + κ)
source: Lemma 22
statement: >-
  If $g$ is convex and $L$-smooth, and $G(y) = g(y) + \frac\kappa2\|y-x\|^2$ is within $\rho$ of its minimum, then
  $\|\nabla g(y) + \kappa(y-x)\| \le \rho(L+\kappa)$. Here $g(y) = Ly^2/2$ and $x = 0$.
forall:
  L: { real: [1e-3, 1e3], scale: log }
  kappa: { real: [1e-3, 1e3], scale: log }
  y: { real: [1e-3, 1e3], scale: log }
let:
  rho: (L + kappa) * y^2 / 2
claim: (L + kappa) * y <= rho * (L + kappa)
expect: refuted
fault: statement
consequence: >-
  Smoothness bounds the square of the gradient, so δ = √(2ρ(L + κ)). The inner solver of Appendix C then needs ρ of
  the order ε²/(R²(L + κ)), which costs a linearly convergent one a constant factor. No theorem uses the lemma.
