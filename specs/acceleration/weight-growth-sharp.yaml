id: weight-growth-sharp
title: For a power ω, the total weight grows like k^((3p+4)/2), with no logarithm
source: Lemma 18, proof
statement: >-
  Let $\omega(s) = (s/\|x^*\|)^p$. If the steps are exact and $\lambda_k\,\omega(\|y_k - \tilde x_{k-1}\|) \ge 1/2$, then
  $A_k \ge (2k/(p+2))^{(3p+4)/2}/2^{p+3}$. The proof is in the notes on the framework.
rests_on: [Theorem 14, diameter-step-sizes]
sharpens: [weight-growth-repaired, weight-growth-start]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  stiffness: { real: [1e-4, 1e2], scale: log }
  p: { real: [0, 3] }
  K: { int: [1, 40], scale: log }
run:
  experiment: weight_growth
  with: { shape: shape, frame: frame, degree: q, dim: n, lipschitz: stiffness, power: p, iterations: K, zeta: 1/2, delta: 0, ceiling: 1e12 }
derive:
  least: (2 * steps / (p + 2))^((3 * p + 4) / 2) / 2^(p + 3)
given: steps >= 1
claim: total_weight >= least
cases: { quick: 40, full: 2000 }
controls:
  - name: the exponent 2.1 for a constant ω
    forall: { p: { values: [0] }, n: { values: [1] }, K: { values: [40] } }
    claim: total_weight >= least * steps^0.1
  - name: the exponent 4.1 for ω(s) = s, on a chain
    forall: { shape: { choices: [power] }, frame: { choices: [chain] }, q: { values: [2] }, n: { values: [128] }, stiffness: { values: [0.02] }, p: { values: [1] }, K: { values: [128] } }
    claim: total_weight >= least * steps^0.6
    cases: 1
  - name: λω down to 1/4
    forall: { p: { values: [0] }, K: { int: [8, 40] } }
    with: { zeta: 1/4 }
