id: zeta-slope
title: The slope of log ζ*
source: Lemma 32
main: true
statement: >-
  $|\frac{d}{d\theta}\log\zeta^*| \le \frac2{1-\theta} + \frac1\theta + \frac{12\mu\gamma^2R}{\|y^*_\theta - \tilde
  x_\theta\|}$. It is checked for the difference quotient between two values of $\theta$ at which the step is not 0, with
  each term at its worse end. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 31]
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
  alpha: { real: [0, 1/64] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-6, 1 - 1e-6] }
  stride: { real: [1e-4, 0.999], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  other: theta + stride * (1 - theta)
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
    position: theta
    other: other
given: min(exact_length, other_length) >= 1e-9 * R
claim: abs(ln(other_zeta / exact_zeta)) / (other - theta) <= 2 / (1 - other) + 1 / theta + 12 * mu * gamma^2 * R / min(exact_length, other_length)
cases: { quick: 200, full: 8000 }
controls:
  - name: no last term
    claim: abs(ln(other_zeta / exact_zeta)) / (other - theta) <= 2 / (1 - other) + 1 / theta
  - name: 1 in place of 2
    claim: abs(ln(other_zeta / exact_zeta)) / (other - theta) <= 1 / (1 - other) + 1 / theta + 12 * mu * gamma^2 * R / min(exact_length, other_length)
  - name: no term 1/θ
    claim: abs(ln(other_zeta / exact_zeta)) / (other - theta) <= 2 / (1 - other) + 12 * mu * gamma^2 * R / min(exact_length, other_length)
survivors:
  - of: abs(ln(other_zeta / exact_zeta)) / (other - theta) <= 2 / (1 - other) + 1 / theta + 12 * mu * gamma^2 * R / min(exact_length, other_length)
    because: >-
      The last term inherits the loose factor 12γ of Lemma 31, and its room covers half of 1/θ. Controls show that each term
      is needed.
  - of: min(exact_length, other_length) >= 1e-9 * R
    because: It only keeps the logarithm away from a step of 0.
