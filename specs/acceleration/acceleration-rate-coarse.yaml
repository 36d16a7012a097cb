id: acceleration-rate-coarse
title: The framework at the largest ε that the repair allows
source: Theorem 7
statement: >-
  For $\epsilon$ from $R^2\omega(80R)$ up to $10^{20}\gamma^4R^2\omega(80R)$, the gap is at most $\epsilon$ within the
  printed number of queries. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 27]
repairs: acceleration-rate
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 8] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  alpha: { real: [0, 1 / (128 * gamma^2)] }
  nearness: { values: [1, 1/2, 1e-3, 1e-12, 0] }
  coarseness: { real: [1, 1e20 * gamma^4], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  accuracy: coarseness * (b + 80^p)
  eps: accuracy * R^2
  delta: eps / (1e20 * gamma^2 * R)
  x: nearness * R
  budget: k * (6 + log2(1e20 * gamma^6 * (b + (1e5 * gamma^2)^p) / accuracy))^2
run:
  experiment: accelerate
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
    optimum: x
    oracle: oracle
    alpha: alpha
    delta: delta
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: 150 * gamma^2
    iterations: k
claim:
  - gap <= eps
  - queries <= budget
precision: 192
cases: { quick: 40, full: 2000 }
controls:
  - name: the printed R³, which admits an ε with no queries
    forall: { R: { values: [1e6] }, gamma: { values: [1] }, p: { values: [1] }, b: { values: [0] }, coarseness: { values: [64e25 / 80] } }
  - name: δ = ε/R
    forall: { stiffness: { values: [1e4] }, p: { values: [1] }, gamma: { values: [1] }, nearness: { values: [1] }, coarseness: { real: [1, 100] } }
    let: { delta: eps / R }
