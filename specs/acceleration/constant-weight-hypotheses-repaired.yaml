id: constant-weight-hypotheses-repaired
title: Theorem 7 with the approximate proximal point has the rate κ/k²
source: Section C
statement: >-
  For $\omega = \kappa$, $\gamma = 1$ and $\rho = \delta^2/(2(L+\kappa))$, the gap is at most $\max\{\epsilon,
  32\kappa\|x^*\|^2/k^2\}$ within the queries of Theorem 7. Here $\kappa = R = \|x^*\| = 1$.
rests_on: [Theorem 7, Lemma 22]
repairs: constant-weight-hypotheses
untestable: The appendix hides constants and logarithms in ≲. The spec takes them from Theorem 7.
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  n: { int: [1, 2] }
  L: { real: [0.1, 10], scale: log }
  eps: { real: [0.01, 0.1], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  gamma: 1
  delta: eps / 1e20
  J: ceil(1 + log2(2 / eps) / 2)
run:
  experiment: accelerate
  with:
    shape: shape
    frame: frame
    dim: n
    lipschitz: L
    oracle: proximal_point
    regularization: 1
    excess: delta^2 / (2 * (L + 1))
    power: 0
    optimum: 1
    radius: 1
    accuracy: eps
    delta: delta
    gamma: gamma
    threshold: 150 * gamma^2
    iterations: k * J
claim:
  - gap <= max(eps, 32 / k^2)
  - queries <= k * (6 + log2(1e20 / eps))^2
precision: 256
cases: { quick: 4, full: 160 }
recheck: { quick: never, full: 16 }
controls:
  - name: the rate k⁻¹⁰
    forall: &slow { shape: { choices: [power] }, n: { values: [1] }, frame: { choices: [axes] }, L: { values: [0.005] }, eps: { values: [1e-4] }, k: { values: [3] } }
    claim: gap <= max(eps, 32 / k^10)
    cases: 1
  - name: a method with no momentum
    forall: { <<: *slow, eps: { values: [1e-3] }, k: { values: [1000] } }
    with: { flaw: no_momentum }
    cases: 1
