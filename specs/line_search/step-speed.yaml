id: step-speed
title: The exact step moves slowly with θ
source: Lemma 31
main: true
statement: >-
  The step $z_\theta = y^*_\theta - \tilde x_\theta$ is $12\mu\gamma R$-Lipschitz in $\theta$. So $\|dz_\theta/d\theta\|
  \le 12\mu\gamma R$ wherever the derivative exists. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 26, step-speed-constants]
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
claim: step_change <= 12 * mu * gamma * R * (other - theta)
cases: { quick: 200, full: 8000 }
controls:
  - name: μR
    # The speed passes μR only when the two ends are further apart than that.
    forall: { closeness: { values: [1] }, first: { real: [0.9, 1] }, second: { real: [0.9, 1] } }
    claim: step_change <= mu * R * (other - theta)
  - name: ends far from the minimiser
    forall: { closeness: { real: [10, 1e3], scale: log } }
  - name: a function that is not convex
    forall: { shape: { choices: [cosine] }, q: { values: [2] }, stiffness: { values: [0.999] }, p: { values: [0] }, b: { values: [0] }, gamma: { values: [1] }, n: { values: [1] }, frame: { choices: [axes] }, closeness: { values: [1] }, stride: { real: [1e-3, 1e-2] } }
survivors:
  - of: step_change <= 12 * mu * gamma * R * (other - theta)
    room: 12
    because: The factor 12γ is loose. `step-speed-span` has √(1 + γ) times the distance between the ends.
