id: short-step-is-optimal-sharp
title: A short step has a gap smaller by a factor c
source: Lemma 30, proof
statement: >-
  If $\omega(s)s \le c\delta$ and $\delta \le 8\mu R\,\omega(8\mu R)$, then $g(y) - g^* \le ((1+\alpha)c +
  1)\,\delta\,\|y - x^*\|$, as printed. It is also at most $((1+\alpha)c + 17)\mu R\delta$; the proof is in the notes
  on the line search. Here $\omega(s) = b + (s/R)^p$.
sharpens: [short-step-is-optimal, zeta-bracket-minimiser, line-search-guarantee-repaired]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  noise: { real: [1e-9, 1], scale: log }
  theta: { real: [0, 1] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
  delta: noise * 8 * mu * R * (b + (8 * mu)^p)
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
claim:
  - gap <= B * delta * distance
  - gap <= (B + 16) * mu * R * delta
cases: { quick: 200, full: 6000 }
controls:
  - name: no factor c
    claim: gap <= delta * distance
