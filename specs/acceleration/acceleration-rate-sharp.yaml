id: acceleration-rate-sharp
title: Every iterate of the framework has a gap below 0.51‖x*‖²/A
source: Theorem 7, proof
statement: >-
  With the printed $\delta$ and $\tau$, every step has $\lambda\omega \in [1/2, 1]$, and $g(y_k) - g^* \le
  0.51\|x^*\|^2/A_k$. That is Lemma 15 for a small $c$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Lemma 15, Theorem 19]
sharpens: [acceleration-rate-repaired, tunable-rate-repaired, taylor-rate]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 4] }
  n: { int: [1, 3] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  alpha: { real: [0, 1 / (128 * gamma^2)] }
  nearness: { values: [1, 1/2, 1e-3] }
  accuracy: { real: [1e-9, 1e-3], scale: log }
  k: { int: [1, 6] }
let:
  eps: accuracy * R^2
  delta: eps / (1e20 * gamma^2 * R)
  x: nearness * R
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
given: steps >= 1
claim:
  - gap <= 0.51 * x^2 / total_weight
  - 1/2 <= least_zeta
  - greatest_zeta <= 1
precision: 192
cases: { quick: 12, full: 400 }
recheck: { quick: never, full: 16 }
controls:
  - name: 0.18 in place of 0.51
    forall: &line
      shape: { choices: [hyperbola] }
      frame: { choices: [axes] }
      q: { values: [2] }
      n: { values: [1] }
      R: { values: [1] }
      stiffness: { values: [500] }
      p: { values: [0] }
      b: { values: [0] }
      nearness: { values: [1] }
      k: { values: [1] }
    with: { width: 1e-3 }
    claim: gap <= 0.18 * x^2 / total_weight
    cases: 1
  - name: the two points in the printed order
    forall: { <<: *line, shape: { choices: [power] }, stiffness: { values: [1] }, accuracy: { values: [1e-9] }, k: { values: [40] } }
    with: { flaw: swapped_ends }
    cases: 1
  - name: a method with no momentum
    forall: { <<: *line, shape: { choices: [power] }, stiffness: { values: [0.02] }, accuracy: { values: [1e-9] }, k: { values: [32] } }
    with: { flaw: no_momentum }
    cases: 1
