id: proximal-point-oracle-repaired
title: An approximate proximal point has δ = √(2ρ(L + κ))
source: Lemma 22
main: true
statement: >-
  If $g$ is convex and $L$-smooth, and $G(y) = g(y) + \frac\kappa2\|y-x\|^2$ is within $\rho$ of its minimum, then
  $\|\nabla g(y) + \kappa(y-x)\| \le \sqrt{2\rho(L+\kappa)}$.
rests_on: [Definition 5]
repairs: proximal-point-oracle
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  n: { int: [1, 5] }
  L: { real: [1e-3, 1e3], scale: log }
  kappa: { real: [1e-3, 1e3], scale: log }
  rho: { real: [1e-8, 1e3], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
run:
  experiment: proximal_step
  with:
    shape: shape
    frame: frame
    dim: n
    lipschitz: L
    offset: offset
    oracle: proximal_point
    regularization: kappa
    excess: rho
    coefficient: kappa
    power: 0
given: suboptimality <= rho
claim: residual <= sqrt(2 * rho * (L + kappa))
cases: { quick: 200, full: 6000 }
controls:
  - name: no factor 2
    claim: residual <= sqrt(rho * (L + kappa))
  - name: the printed δ
    claim: residual <= rho * (L + kappa)
  - name: no L
    claim: residual <= sqrt(2 * rho * kappa)
  - name: a gradient that is 2L-Lipschitz
    with: { lipschitz: 2 * L }
survivors:
  - of: suboptimality <= rho
    because: >-
      The experiment builds its point to meet this hypothesis, which only guards against rounding. `lemma-proximal-point`
      draws the point freely.
