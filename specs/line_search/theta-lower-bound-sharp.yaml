id: theta-lower-bound-sharp
title: The lower bound on θ, with the true length of the step
source: Lemma 34, proof
statement: >-
  If $\zeta(\theta) \le 1$ and $\omega(s)s \ge c\delta$, then $\theta \ge \min\{\frac12, Ac\delta/(4s)\}$. Here
  $\omega(s) = b + (s/R)^p$.
sharpens: [theta-lower-bound, bracket-lower-end]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  A: { real: [1e-6, 1e6], scale: log }
  noise: { real: [1e-12, 1], scale: log }
  theta: { real: [1e-6, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * 8 * mu * R * (b + (8 * mu)^p)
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
    total_weight: A
    position: theta
given:
  - zeta <= 1
  - weight * length >= c * delta
claim: theta >= min(1/2, A * c * delta / (4 * length))
cases: { quick: 100, full: 4000 }
controls:
  - name: no hypothesis on ζ
    given: weight * length >= c * delta
  - name: 8 times the bound
    claim: theta >= min(1/2, 2 * A * c * delta / length)
    forall:
      shape: { choices: [power] }
      q: { values: [2] }
      stiffness: { values: [1e4] }
      gamma: { values: [1] }
      p: { values: [0.001] }
      b: { values: [0] }
      c: { values: [16] }
      closeness: { values: [1] }
      first: { values: [1] }
      A: { real: [1e-3, 1e-2] }
      noise: { values: [1/150] }
      theta: { real: [A, 2 * A] }
