id: weight-growth-repaired
title: The growth of the total weight, for whole J
source: Lemma 18
main: true
statement: >-
  If $R \ge \|x^*\|$, $\delta \le R/(\mu A_K)$ and $\lambda_k \ge 1/(2\omega(\|y_k - \tilde x_{k-1}\|))$, then $A_k \ge
  \min\{4^J/(2\omega(\mu R/4)),\ (k/J)^2/(32\,\omega(4\mu R/(k/J)^{3/2}))\}$ for every whole $J$ from 1 to $k/2$. Here
  $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 15, diameter-step-sizes, weight-growth-span-repaired, weight-growth-constants]
repairs: weight-growth
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  nearness: { values: [1, 0.9, 1e-3] }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0.001, 3] }
  b: { values: [0, 1] }
  alpha: { real: [0, 0.999] }
  ceiling: { real: [1, 1e6], scale: log }
  K: { int: [2, 40], scale: log }
  J: { int: [1, K / 2] }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: weight_growth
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
    optimum: nearness * R
    iterations: K
    zeta: 1/2
    sigma: (1 + alpha) / 2
    ceiling: ceiling
    delta: R / (mu * ceiling)
derive:
  first: 4^J / (2 * (b + (mu / 4)^p))
  second: (steps / J)^2 / (32 * (b + (4 * mu / (steps / J)^1.5)^p))
given: J <= steps / 2
claim: total_weight >= min(first, second)
cases: { quick: 80, full: 3000 }
recheck: { quick: never, full: 16 }
controls:
  - name: the first term alone
    claim: total_weight >= first
  - name: ten times the bound, for a nearly constant ω
    forall:
      p: { values: [0.001] }
      K: { int: [4, 12] }
    claim: total_weight >= 10 * min(first, second)
  - name: (k/J)⁴ in place of (k/J)²
    forall:
      shape: { choices: [power] }
      frame: { choices: [axes] }
      q: { values: [2] }
      n: { values: [1] }
      R: { values: [1] }
      nearness: { values: [1] }
      stiffness: { values: [1e-3] }
      p: { values: [0.001] }
      b: { values: [0] }
      alpha: { values: [0] }
      ceiling: { values: [1e6] }
      K: { values: [400] }
      J: { values: [9] }
    claim: total_weight >= min(first, (steps / J)^2 * second)
    cases: 1
  - name: λω down to 1/50
    forall: { p: { values: [0.001] }, K: { int: [4, 12] } }
    with: { zeta: 1/50 }
survivors:
  - of:
      - total_weight >= min(first, second)
      - J <= steps / 2
    room: 16
    because: >-
      The bound gives up a factor J², and its constants are loose. Up to 40 steps that hides one more power of k/J, and
      larger J. `weight-growth-sharp` has no J, and pins the exponent.
