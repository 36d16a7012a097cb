id: zeta-at-zero
title: ζ is infinite at θ = 0, or the first end is nearly optimal
source: Lemma 25
main: true
statement: >-
  Either $\zeta(0) = +\infty$, or $g(x^{(1)}) \le g^* + \epsilon'$. The cases here are those where $\zeta(0)$ is not
  infinite. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e1], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  b: 0
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  stiffness: tilt * delta / R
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    total_weight: A
    position: 0
given: is_infinite == 0
claim: center_gap <= eps / (9 * c * B)
cases: { quick: 100, full: 3000 }
controls:
  - name: a tenth of ε′, at the largest δ
    forall:
      noise: { values: [1] }
      closeness: { values: [1] }
      shape: { choices: [hyperbola] }
      q: { values: [2] }
      n: { values: [1] }
      tilt: { real: [0.1, 1], scale: log }
    claim: center_gap <= eps / (90 * c * B)
  - name: δ = ε/(μR)
    let: { delta: noise * eps / (mu * R) }
  - name: no alternative that ζ(0) is infinite
    given: []
survivors:
  - of:
      - center_gap <= eps / (9 * c * B)
      - delta
    room: 20
    because: >-
      The bound allows the distance μR to the minimiser for the worst slope, which these functions do not have together. A
      control refutes a tenth of it. The second bound on δ is never the lesser one here. `long-step-bound` runs at that
      bound.
