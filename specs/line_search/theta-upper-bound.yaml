id: theta-upper-bound
title: ζ is small near θ = 1
source: Lemma 33
main: true
statement: >-
  If $16(\alpha + 1/c)\gamma \le 1$ and $\zeta(\theta) \ge 1/2$, then $\theta \le \max\{\frac12, 1 -
  \sqrt{1/(4A\,\omega(8c\mu R))}\}$. The claim is written for $1 - \theta$. Here $\omega(s) = b + (s/R)^p$.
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
  rest: { real: [1e-4, 0.999], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * 8 * mu * R * (b + (8 * mu)^p)
  far: b + (8 * c * mu)^p
  theta: 1 - rest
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
given: zeta >= 1/2
claim: rest >= min(1/2, sqrt(1 / (4 * A * far)))
cases: { quick: 150, full: 6000 }
controls:
  - name: three times as far from 1, for a nearly constant ω
    forall:
      p: { values: [0.001] }
      rest: { real: [1e-3, 0.5], scale: log }
    claim: rest >= min(1/2, 3 * sqrt(1 / (4 * A * far)))
  - name: a cube root in place of the square root
    forall: { p: { values: [0.001] } }
    claim: rest >= min(1/2, (1 / (4 * A * far))^(1/3))
  - name: no hypothesis on ζ
    given: []
survivors:
  - of:
      - rest >= min(1/2, sqrt(1 / (4 * A * far)))
      - zeta >= 1/2
    because: >-
      A factor 2 under the root moves the bound by only √2, and ω is taken at the length 8cμR, which no step nears. A
      control shows that a factor 3 is too much.
