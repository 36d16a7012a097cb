id: zeta-approximation
title: ζ is within a constant of ζ*
source: Lemma 28
main: true
statement: >-
  If $64(\alpha + 1/c)\gamma^2 \le 1$ and $\omega(s)s \ge c\delta$, then $\frac78\zeta \le \zeta^* \le \frac54\zeta$.
  Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 27, zeta-approximation-constants]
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
claim: 7/8 * zeta <= exact_zeta <= 5/4 * zeta
cases: { quick: 150, full: 6000 }
controls:
  - name: no bound on δ
    given: length > 0
  - name: α up to 1/2
    forall: { alpha: { real: [0, 1/2] } }
  - name: 0.995 in place of 7/8
    forall: &steep { gamma: { values: [1] }, p: { values: [1] }, b: { values: [0] }, c: { values: [1000] }, alpha: { values: [1/70] } }
    claim: 0.995 * zeta <= exact_zeta
  - name: 1.005 in place of 5/4
    forall: *steep
    claim: exact_zeta <= 1.005 * zeta
