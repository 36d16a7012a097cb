id: theta-lower-bound
title: ζ is large near θ = 0, unless the step is short
source: Lemma 34
main: true
statement: >-
  If $16(\alpha + 1/c)\gamma \le 1$, $\zeta(\theta) \le 1$ and $\omega(s)s \ge c\delta$, then $\theta \ge
  \min\{\frac12, A\delta/(32\mu R)\}$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 29]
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
claim: theta >= min(1/2, A * delta / (32 * mu * R))
cases: { quick: 100, full: 4000 }
controls:
  - name: no hypothesis on ζ
    given: weight * length >= c * delta
    forall:
      theta: { real: [1e-15, 1], scale: log }
  - name: a step that is short
    given: zeta <= 1
  - name: 10⁴ times the bound
    forall:
      shape: { choices: [power] }
      q: { values: [2] }
      n: { values: [1] }
      stiffness: { values: [1e4] }
      gamma: { values: [1] }
      p: { values: [0.001] }
      b: { values: [0] }
      c: { values: [16] }
      closeness: { values: [1] }
      first: { values: [1] }
      A: { real: [1e-3, 1e-2] }
      noise: { values: [1/150] }
      theta: { real: [A, 4 * A] }
    claim: theta >= min(1/2, 1e4 * A * delta / (32 * mu * R))
survivors:
  - of:
      - theta >= min(1/2, A * delta / (32 * mu * R))
      - zeta <= 1
    room: 4
    because: >-
      The second term is loose by a factor of about c, which also leaves room for a larger ζ. `theta-lower-bound-sharp` has
      the true size.
