id: step-speed
title: The exact step moves slowly with θ
source: Lemma 31
statement: $\|\frac{d}{d\theta}(y^*_\theta - \tilde x_\theta)\| \le 12\mu\gamma R$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 26, step-speed-constants]
forall:
  shape: { choices: [power, hyperbola] }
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
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: zeta
  with:
    shape: shape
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
given: center_distance >= 1e-9 * R
claim: speed <= 12 * mu * gamma * R
cases: { quick: 200, full: 8000 }
controls:
  - name: μR
    # The speed passes μR only when the two ends are further apart than that.
    forall: { closeness: { values: [1] }, first: { real: [0.9, 1] }, second: { real: [0.9, 1] } }
    claim: speed <= mu * R
