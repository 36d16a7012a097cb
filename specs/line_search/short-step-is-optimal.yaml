id: short-step-is-optimal
title: A short step ends at an ε-optimal point
source: Lemma 30
main: true
statement: If $\omega(s)s \le c\delta$, then $g(y_\theta) \le g^* + \epsilon$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 29, short-step-constants]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e6], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
  theta: { real: [0, 1] }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  stiffness: tilt * c * delta / R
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
given: weight * length <= c * delta
claim: gap <= eps
cases: { quick: 150, full: 6000 }
controls:
  - name: ε/10⁴, at the largest δ and the least c
    forall:
      gamma: { values: [1] }
      c: { values: [64] }
      noise: { values: [1] }
      closeness: { values: [1] }
    claim: gap <= eps / 1e4
  - name: δ = ε/(μR)
    forall: { closeness: { values: [1] }, noise: { values: [1] }, tilt: { real: [0.1, 1] } }
    let: { delta: noise * eps / (mu * R) }
  - name: a step that is not short
    forall: { tilt: { real: [1e3, 1e6], scale: log } }
    given: []
  - name: ends far from the minimiser
    forall: { closeness: { real: [1e3, 1e6], scale: log }, shape: { choices: [hyperbola] } }
survivors:
  - of: gap <= eps
    room: 3e4
    because: >-
      The lemma is loose by a factor of about 9c, and c is at least 64. `short-step-is-optimal-sharp` has the true size.
  - of: delta
    because: The second bound on δ is never the lesser one here. `long-step-bound` runs at that bound.
