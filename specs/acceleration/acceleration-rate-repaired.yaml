id: acceleration-rate-repaired
title: The acceleration framework, with its printed δ and τ
source: Theorem 7
main: true
statement: >-
  With $R^2$ in the bound on $\epsilon$, $kJ$ iterations reach the gap $\max\{\epsilon,
  32\,\omega(40\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$ within the printed number of queries, for $\delta =
  \epsilon/(10^{20}\gamma^2R)$. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Theorem 20, acceleration-constants, acceleration-epsilon-hypothesis-repaired]
repairs: acceleration-rate
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 4] }
  n: { int: [1, 2] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-1, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  alpha: { real: [0, 1 / (128 * gamma^2)] }
  nearness: { values: [1, 1/2, 1e-3, 1e-12, 0] }
  accuracy: { real: [10^(-2 - 2 * p * (1 - b)), 1], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  eps: accuracy * R^2
  delta: eps / (1e20 * gamma^2 * R)
  x: nearness * R
  J: max(1, ceil(1 + log2(2 * (b + (mu / 4)^p) / accuracy) / 2))
  rate: 32 * (b + (40 * nearness / k^1.5)^p) * x^2 / k^2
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
    iterations: k * J
claim:
  - gap <= max(eps, rate)
  - queries <= budget
precision: 192
cases: { quick: 12, full: 400 }
recheck: { quick: never, full: 16 }
controls:
  - name: the rate k⁻¹⁰⁰
    forall: &slow
      shape: { choices: [power] }
      frame: { choices: [chain] }
      q: { values: [2] }
      n: { values: [2] }
      R: { values: [1] }
      stiffness: { values: [0.05] }
      gamma: { values: [1] }
      p: { values: [0] }
      b: { values: [0] }
      oracle: { choices: [exact] }
      alpha: { values: [0] }
      nearness: { values: [1] }
      accuracy: { values: [1e-4] }
      k: { values: [2] }
    claim: gap <= max(eps, rate / k^98)
    cases: 1
  - name: the rate k⁻⁵
    forall: { <<: *slow, n: { values: [1] }, stiffness: { values: [5.5e-4] }, accuracy: { values: [1e-5] }, k: { values: [18] } }
    claim: gap <= max(eps, rate / k^3)
    cases: 1
  - name: no square on the logarithm
    forall: *slow
    claim: queries <= sqrt(k * budget)
    cases: 1
  - name: δ = ε/R
    forall: { <<: *slow, k: { values: [1000] } }
    let: { delta: eps / R }
    cases: 1
  - name: a minimiser beyond R
    forall: { <<: *slow, nearness: { values: [10] }, accuracy: { values: [0.01] }, k: { values: [1000] } }
    cases: 1
  - name: a function that is not convex
    forall: { <<: *slow, shape: { choices: [cosine] }, frame: { choices: [axes] }, n: { values: [1] }, k: { values: [1000] } }
    cases: 1
  - name: a method with no momentum
    forall: { <<: *slow, accuracy: { values: [1e-3] }, k: { values: [1000] } }
    with: { flaw: no_momentum }
    cases: 1
survivors:
  - of: gap <= max(eps, rate)
    room: 1000
    because: >-
      The printed rate has loose constants, and spends J iterations for each k, so at sizes that can run it hides one more
      power of k. `acceleration-rate-exponent` has small constants and no J, and `acceleration-rate-attained` pins its
      exponent from both sides.
  - of: queries <= budget
    room: 20
    because: The constants stand inside a logarithm, and the budget allows every line search its longest run.
  - of:
      - mu
      - J
    because: >-
      They only count the iterations. With α ≤ 1/128 the power of 1 − α changes μ by under 1%, and the second term of J is
      above 2.
