id: zeta-approximation-sharp
title: ζ is within 1/32 of ζ*
source: Lemma 28, proof
statement: >-
  Under the same hypotheses, with $e = \alpha + 1/c$: $(1-2e)^\gamma\zeta \le \zeta^* \le (1+2e)^\gamma\zeta$. Here
  $\omega(s) = b + (s/R)^p$.
rests_on: [inexact-step-length-sharp]
sharpens: zeta-approximation
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [adversarial, outward, inward] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
run:
  experiment: zeta
  with:
    shape: shape
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    floor: b
    coefficient: R^-p
    power: p
    optimum: R
    first: first * closeness * mu * R
    second: second * closeness * mu * R
    oracle: oracle
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: (1 - 2 * e)^gamma * zeta <= exact_zeta <= (1 + 2 * e)^gamma * zeta
cases: { quick: 150, full: 6000 }
controls:
  - name: e/8 in place of 2e
    forall:
      p: { values: [gamma] }
      b: { values: [0] }
    claim: (1 - e / 8)^gamma * zeta <= exact_zeta <= (1 + e / 8)^gamma * zeta
