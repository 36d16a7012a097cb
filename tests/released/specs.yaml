# The specs of the first release, less their prose. They stand for the files that users keep, so never update them.
id: acceleration-constants-sharp
source: Theorem 7, proof
sharpens: acceleration-constants
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim:
  - 20 * mu^3 * ((1 + alpha) * c + 1) <= 2e6 * gamma^2
  - 1530 * mu^2 * c^2 * ((1 + alpha) * c + 1) <= 4e11 * gamma^6
controls:
  - name: 10⁶
    claim: 20 * mu^3 * ((1 + alpha) * c + 1) <= 1e6 * gamma^2
---
id: acceleration-constants
source: Theorem 7, proof
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim:
  - 64 * (alpha + 1 / c) * gamma^2 <= 1
  - mu <= 10
  - (1 + alpha) * c + 1 <= 200 * gamma^2
  - 20 * mu^3 * ((1 + alpha) * c + 1) <= 1e20 * gamma^2
  - 1530 * mu^2 * c^2 * ((1 + alpha) * c + 1) <= 1e20 * gamma^6
  - 8 * c * mu <= 1e5 * gamma^2
controls:
  - name: c = 100γ²
    let:
      c: 100 * gamma^2
---
id: acceleration-epsilon-hypothesis-repaired
source: Theorem 7, proof
repairs: acceleration-epsilon-hypothesis
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim: 1e8 * gamma^4 <= 72 * c * ((1 + alpha) * c + 1) * mu^2
controls:
  - name: 2·10⁸
    claim: 2e8 * gamma^4 <= 72 * c * ((1 + alpha) * c + 1) * mu^2
---
id: acceleration-epsilon-hypothesis
source: Theorem 7, proof
forall:
  gamma: { real: [1, 1e9], scale: log }
  share: { real: [0, 1] }
let:
  alpha: share / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
claim: 1e20 * gamma^4 * 80 <= 72 * c * ((1 + alpha) * c + 1) * mu^3 * (8 * mu)
expect: refuted
fault: step
---
id: acceleration-rate-coarse
source: Theorem 7
rests_on: [Lemma 27]
repairs: acceleration-rate
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 8] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
  - name: no query at all
    claim: queries == 0
---
id: acceleration-rate-repaired
source: Theorem 7
rests_on: [Theorem 20, acceleration-constants, acceleration-epsilon-hypothesis-repaired]
repairs: acceleration-rate
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 4] }
  n: { int: [1, 2] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-1, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
cases: { quick: 16, full: 400 }
controls:
  - name: one iteration in place of kJ
    with:
      iterations: 1
    forall:
      nearness: { values: [1] }
      k: { values: [1000] }
---
id: acceleration-rate-sharp
source: Theorem 7, proof
rests_on: [Lemma 15, Theorem 19]
sharpens: [acceleration-rate-repaired, tunable-rate-repaired, taylor-rate]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 4] }
  n: { int: [1, 2] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-1, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
  - gap <= x^2 / total_weight
  - 1/2 <= least_zeta
  - greatest_zeta <= 1
precision: 192
cases: { quick: 12, full: 400 }
controls:
  - name: a hundredth of the bound
    claim: gap <= x^2 / total_weight / 100
---
id: acceleration-rate
source: Theorem 7
rests_on: [Theorem 20]
forall:
  k: { int: [1, 1000], scale: log }
  R: { real: [1e-9, 1e9], scale: log }
  bracket: { real: [0, 100] }
  H: { real: [1, 1e60], scale: log }
let:
  eps: 1e25 * R^3 * 2^(6 - bracket)
  budget: k * (6 + log2(1e20 * R^2 * (1e5 * R) / eps))^2
  rate: 32 * (40 * R / k^1.5) * R^2 / k^2
assume: eps <= 1e20 * R^3 * (80 * R)
claim: budget >= 1 or H * R^2 / 2 <= max(eps, rate)
expect: refuted
fault: statement
---
id: constant-weight-hypotheses-repaired
source: Section C
rests_on: [Theorem 7, Lemma 22]
repairs: constant-weight-hypotheses
forall:
  shape: { choices: [power, hyperbola] }
  n: { int: [1, 2] }
  L: { real: [0.1, 10], scale: log }
  eps: { real: [0.01, 0.1], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  gamma: 1
  delta: eps / 1e20
  J: ceil(1 + log2(2 / eps) / 2)
run:
  experiment: accelerate
  with:
    shape: shape
    dim: n
    lipschitz: L
    oracle: proximal_point
    regularization: 1
    excess: delta^2 / (2 * (L + 1))
    power: 0
    optimum: 1
    radius: 1
    accuracy: eps
    delta: delta
    gamma: gamma
    threshold: 150 * gamma^2
    iterations: k * J
claim:
  - gap <= max(eps, 32 / k^2)
  - queries <= k * (6 + log2(1e20 / eps))^2
precision: 256
cases: { quick: 8, full: 160 }
controls:
  - name: one iteration in place of kJ
    with:
      iterations: 1
    forall:
      k: { values: [1000] }
---
id: constant-weight-hypotheses
source: Section C
forall:
  kappa: { real: [1e-3, 1e3], scale: log }
  s: { real: [1e-3, 1e3], scale: log }
let:
  gamma: 0
  slope: 0
claim:
  - gamma >= 1
  - 0 < slope <= gamma * kappa / s
expect: refuted
fault: notation
---
id: diameter-bound
source: Lemma 17
rests_on: [Lemma 15, diameter-step-sizes, diameter-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  share: { real: [0, 1] }
let:
  mu: 4 * sqrt(2) / sqrt(1 - sigma)
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: share * R / mu
claim:
  - y_distance <= mu * R
  - x_distance <= mu * R
cases: { quick: 150, full: 4000 }
controls:
  - name: within ‖x*‖
    claim: y_distance <= R
---
id: diameter-constants
source: Lemma 17, proof
forall:
  rest: { real: [1e-12, 1], scale: log }
claim: 2 + 2 * sqrt(2) / sqrt(rest) <= 4 * sqrt(2) / sqrt(rest)
controls:
  - name: 3 in place of 4
    claim: 2 + 2 * sqrt(2) / sqrt(rest) <= 3 * sqrt(2) / sqrt(rest)
---
id: diameter-step-sizes
source: Lemma 17, proof
rests_on: [Remark 13]
forall:
  K: { int: [1, 300], scale: log }
  spread: { real: [1, 1e6], scale: log }
run:
  experiment: framework
  with:
    iterations: K
    sigma: 1/2
    spread: spread
    optimum: 0
claim:
  - root_sum / 2 <= sqrt(total_weight)
  - step_size_sum <= 4 * total_weight
cases: { quick: 40, full: 2000 }
controls:
  - name: 0.6 in place of 1/2
    claim: 0.6 * root_sum <= sqrt(total_weight)
---
id: error-sum-equality-repaired
source: Lemma 15, proof
repairs: error-sum-equality
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  c: { real: [1e-4, 100], scale: log }
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: delta_k <= (c * (c + 1 + sqrt(2) * c) + c^2 / 2) * R^2
cases: { quick: 60, full: 2000 }
controls:
  - name: half of it
    claim: delta_k <= (c * (c + 1 + sqrt(2) * c) + c^2 / 2) * R^2 / 2
---
id: error-sum-equality
source: Lemma 15, proof
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  c: { real: [1e-4, 100], scale: log }
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: delta_k == (c * (c + 1 + sqrt(2) * c) + c^2 / 2) * R^2
expect: refuted
fault: notation
---
id: error-tolerance-constants
source: Lemma 15, proof
forall:
  c: { real: [1e-6, 1e3], scale: log }
claim:
  - sqrt(2 * c^2 + 1) <= 1 + c * sqrt(2)
  - 1 + sqrt(2) + 1/2 <= 3
  - c > 1/4 or c * (1 + 3 * c) <= 1/2
  - 1 / (4 * sqrt(2)) <= 1/4
controls:
  - name: c up to 1/3
    claim: c > 1/3 or c * (1 + 3 * c) <= 1/2
---
id: error-tolerance-distance
source: Lemma 15
rests_on: [error-tolerance-potential]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  share: { real: [0, 1] }
let:
  mu: 4 * sqrt(2) / sqrt(1 - sigma)
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    drift: share * R / mu
claim: farthest_x <= 2 * R
cases: { quick: 100, full: 4000 }
controls:
  - name: within ‖x*‖
    claim: farthest_x <= R
---
id: error-tolerance-potential
source: Lemma 15
rests_on: [error-tolerance]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  c: { real: [0, 1/4] }
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  potential: total_weight * gap + x_distance^2 / 2 + (1 - sigma) / 2 * step_sum
claim:
  - potential <= R^2
  - gap * total_weight <= R^2
cases: { quick: 150, full: 4000 }
controls:
  - name: c up to 1
    forall:
      c: { real: [0, 1] }
---
id: error-tolerance
source: Lemma 15
rests_on: [Theorem 14, error-tolerance-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  k: { int: [1, K] }
  c: { real: [1e-4, 100], scale: log }
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    iteration: k
    drift: c * sqrt(1 - sigma) * R
derive:
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: delta_k <= c * (1 + 3 * c) * R^2
cases: { quick: 150, full: 4000 }
controls:
  - name: no square term
    claim: delta_k <= c * R^2
---
id: gradient-oracle-allowance
source: Definition 6
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  noise: { real: [1e-6, 1], scale: log }
let:
  delta: noise * R
run:
  experiment: proximal_step
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    offset: R
    delta: delta
claim: gradient_error == delta
cases: { quick: 20, full: 400 }
controls:
  - name: a smaller error
    claim: gradient_error <= 0.999 * delta
---
id: gradient-step-oracle-repaired
source: Section 3.1
repairs: gradient-step-oracle
forall:
  shape: { choices: [power, hyperbola] }
  n: { int: [1, 6] }
  L: { real: [1e-3, 1e3], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
run:
  experiment: proximal_step
  with:
    shape: shape
    dim: n
    lipschitz: L
    offset: offset
    oracle: taylor
    regularization: 64 * L
    coefficient: 128 * L
    power: 0
claim: residual <= weight * length / 128
cases: { quick: 60, full: 2000 }
controls:
  - name: α = 1/129
    claim: residual <= weight * length / 129
---
id: gradient-step-oracle
source: Section 3.1
forall:
  L: { real: [1e-3, 1e3], scale: log }
  h: { real: [L / 1000, L] }
  x: { real: [1e-3, 1e3], scale: log }
let:
  y: x - h * x / L
claim: abs(h * y + L / 2 * (y - x)) < L / 2 * abs(y - x)
expect: refuted
fault: notation
---
id: potential-inequality
source: Theorem 14
rests_on: [Remark 13, potential-young-inequality]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  K: { int: [1, 40], scale: log }
  sigma: { real: [1e-6, 1 - 1e-6] }
  spread: { real: [1, 100], scale: log }
  noisy: { values: [0, 1] }
  drift: { real: [1e-6, 1e3], scale: log }
run:
  experiment: framework
  with:
    shape: shape
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: R
    iterations: K
    sigma: sigma
    spread: spread
    drift: noisy * drift * R
derive:
  potential: total_weight * gap + x_distance^2 / 2 + (1 - sigma) / 2 * step_sum
  delta_k: error * distance_sum + error^2 / (2 * (1 - sigma)) * square_sum
claim: potential <= R^2 / 2 + delta_k
cases: { quick: 200, full: 6000 }
controls:
  - name: no error term
    claim: potential <= R^2 / 2
  - name: no square term
    claim: potential <= R^2 / 2 + error * distance_sum
  - name: 1 in place of 1 − σ
    claim: potential + sigma / 2 * step_sum <= R^2 / 2 + delta_k
---
id: potential-young-inequality
source: Theorem 14, proof
forall:
  sigma: { real: [1e-6, 1 - 1e-6] }
  e: { real: [0, 1000] }
claim: (sigma + e)^2 <= sigma + e^2 / (1 - sigma)
controls:
  - name: no factor on the error
    claim: (sigma + e)^2 <= sigma + e^2
---
id: proximal-oracle-allowance
source: Definition 5
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [0, 0.9] }
  noise: { real: [1e-9, 1], scale: log }
let:
  delta: noise * R
run:
  experiment: proximal_step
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
    offset: offset * R
    oracle: adversarial
    alpha: alpha
    delta: delta
derive:
  allowance: alpha * weight * length + delta
claim:
  - residual <= allowance
  - length == 0 or residual >= 0.99 * allowance
  - variation > 0
cases: { quick: 60, full: 2000 }
controls:
  - name: half the allowance
    claim: residual <= allowance / 2
---
id: proximal-point-oracle-repaired
source: Lemma 22
rests_on: [Definition 5]
repairs: proximal-point-oracle
forall:
  shape: { choices: [power, hyperbola] }
  n: { int: [1, 5] }
  L: { real: [1e-3, 1e3], scale: log }
  kappa: { real: [1e-3, 1e3], scale: log }
  rho: { real: [1e-8, 1e3], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
run:
  experiment: proximal_step
  with:
    shape: shape
    dim: n
    lipschitz: L
    offset: offset
    oracle: proximal_point
    regularization: kappa
    excess: rho
    coefficient: kappa
    power: 0
given: suboptimality <= rho
claim: residual <= sqrt(2 * rho * (L + kappa))
cases: { quick: 200, full: 6000 }
controls:
  - name: no factor 2
    claim: residual <= sqrt(rho * (L + kappa))
---
id: proximal-point-oracle
source: Lemma 22
forall:
  L: { real: [1e-3, 1e3], scale: log }
  kappa: { real: [1e-3, 1e3], scale: log }
  y: { real: [1e-3, 1e3], scale: log }
let:
  rho: (L + kappa) * y^2 / 2
claim: (L + kappa) * y <= rho * (L + kappa)
expect: refuted
fault: statement
---
id: step-condition
source: Lemma 16
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [0, 0.99] }
  sigma: { real: [alpha + 1e-6, 1 - 1e-6] }
  zeta: { real: [(1 - sigma) / (1 - alpha), 1] }
  noise: { real: [1e-9, 1], scale: log }
let:
  delta: noise * R
run:
  experiment: proximal_step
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
    offset: offset * R
    oracle: adversarial
    alpha: alpha
    delta: delta
    zeta: zeta
given: weight > 0
claim: step_residual <= sigma * length + zeta / weight * delta
cases: { quick: 300, full: 10000 }
controls:
  - name: λω down to 1 − σ
    forall:
      zeta: { real: [1 - sigma, 1] }
  - name: λω up to 2
    forall:
      zeta: { real: [1, 2] }
---
id: taylor-example-accuracy-repaired
source: Section C
rests_on: [Lemma 21]
repairs: taylor-example-accuracy
forall:
  p: { int: [1, 1e6], scale: log }
let:
  gamma: max(1, p - 1)
  surplus: 64 * gamma^2
  alpha: 1 / (1 + p) / (1 + surplus)
claim: 128 * alpha * gamma^2 <= 1
controls:
  - name: half of that L
    let:
      surplus: 32 * gamma^2
---
id: taylor-example-accuracy
source: Section 3.1
forall:
  p: { int: [1, 3] }
  offset: { real: [1e-2, 1e2], scale: log }
let:
  factorial: max(1, p * (p - 1))
run:
  experiment: proximal_step
  with:
    degree: p + 1
    offset: offset
    oracle: taylor
    regularization: 1
    coefficient: (p + 1) / factorial
    power: p - 1
claim: 128 * residual * max(1, p - 1)^2 <= weight * length
expect: refuted
fault: notation
---
id: taylor-growth-exponent-repaired
source: Section C
repairs: taylor-growth-exponent
forall:
  p: { int: [1, 20] }
  K: { real: [1e-3, 1e3], scale: log }
run:
  experiment: proximal_step
  with:
    offset: 1
    coefficient: K
    power: p - 1
claim: elasticity == p - 1
cases: { quick: 20, full: 200 }
controls:
  - name: p − 2
    claim: elasticity <= p - 2
---
id: taylor-growth-exponent
source: Section C
forall:
  p: { int: [3, 20] }
  s: { real: [1e-3, 1e3], scale: log }
claim: (2 * s)^(p - 1) == 2^(p - 2) * s^(p - 1)
expect: refuted
fault: notation
---
id: taylor-rate
source: Section C
rests_on: [Theorem 7, Lemma 21]
forall:
  p: { int: [1, 3] }
  shape: { choices: [power, hyperbola] }
  n: { int: [1, 2] }
  share: { real: [0.1, 0.2], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  factorial: max(1, p * (p - 1))
  gamma: max(1, p - 1)
  K: 128 * gamma^2 / factorial
  eps: share^p
  delta: eps / (1e20 * gamma^2)
  J: ceil(1 + log2(2 * K * 2.5^(p - 1) / eps) / 2)
run:
  experiment: accelerate
  with:
    shape: shape
    degree: p + 1
    dim: n
    oracle: taylor
    regularization: K * factorial / (p + 1)
    coefficient: K
    power: p - 1
    alpha: 1 / (128 * gamma^2)
    optimum: 1
    radius: 1
    accuracy: eps
    delta: delta
    gamma: gamma
    threshold: 150 * gamma^2
    iterations: k * J
claim:
  - gap <= max(eps, 32 * 40^(p - 1) * K / k^((3 * p + 1) / 2))
  - queries <= k * (6 + log2(1e20 * gamma^6 * K * (1e5 * gamma^2)^(p - 1) / eps))^2
precision: 192
cases: { quick: 8, full: 160 }
controls:
  - name: one iteration in place of kJ
    with:
      iterations: 1
    forall:
      k: { values: [1000] }
---
id: taylor-step-oracle
source: Lemma 21
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  p: { int: [1, 3] }
  n: { int: [1, 5] }
  Lp: { real: [1e-3, 1e3], scale: log }
  width: { real: [1e-1, 1e1], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
  surplus: { real: [0, 1000] }
let:
  factorial: max(1, p * (p - 1))
  M: Lp * (1 + surplus)
  alpha: 1 / (1 + p) / (1 + surplus)
run:
  experiment: proximal_step
  with:
    shape: shape
    degree: p + 1
    dim: n
    lipschitz: Lp
    width: width
    offset: offset
    oracle: taylor
    regularization: M
    coefficient: M * (p + 1) / factorial
    power: p - 1
claim: residual <= alpha * weight * length
cases: { quick: 150, full: 5000 }
controls:
  - name: 99% of α at order 1
    forall:
      p: { values: [1] }
    claim: residual <= 0.99 * alpha * weight * length
  - name: 99% of α at order 2
    forall:
      p: { values: [2] }
    claim: residual <= 0.99 * alpha * weight * length
  - name: 99% of α at order 3
    forall:
      p: { values: [3] }
    claim: residual <= 0.99 * alpha * weight * length
---
id: tunable-choice-of-j
source: Theorem 20, proof
rests_on: [Lemma 18]
forall:
  Z: { real: [1e-30, 1e30], scale: log }
  k: { int: [1, 2] }
let:
  J: ceil(1 + log2(Z) / 2)
claim:
  - Z / 4^J <= 1
  - 2 <= 32 / k^2
  - 1/4 <= 4 / k^1.5
controls:
  - name: J smaller by 2
    let:
      J: ceil(log2(Z) / 2 - 1)
---
id: tunable-delta-hypothesis-kept
source: Theorem 20, proof
rests_on: [short-step-is-optimal-sharp, tunable-weight-step]
repairs: tunable-delta-hypothesis
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
  delta: 1 / (20 * mu^3 * B)
assume: 64 * (alpha + 1 / c) <= 1
claim:
  - (B + 16) * mu * delta <= 1
  - 2 * mu * delta + 2 * mu^2 / c <= 1
  - 2 * delta <= 8 * mu
controls:
  - name: c from 128
    forall:
      c: { real: [128, 1e9], scale: log }
---
id: tunable-delta-hypothesis-repaired
source: Theorem 20, proof
repairs: tunable-delta-hypothesis
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
assume: 64 * (alpha + 1 / c) <= 1
claim: 20 * mu^3 <= 9 * c * mu
controls:
  - name: c from 128
    forall:
      c: { real: [128, 1e9], scale: log }
---
id: tunable-delta-hypothesis
source: Theorem 20, proof
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
assume: 64 * (alpha + 1 / c) <= 1
claim: 9 * c * mu <= 20 * mu^3
expect: refuted
fault: step
---
id: tunable-minimum-repaired
source: Theorem 20, proof
repairs: tunable-minimum
forall:
  R: { real: [1e-9, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
claim: 72 * (mu * R)^2 / (9 * mu * R) <= 8 * mu * R
controls:
  - name: 73 in place of 72
    claim: 73 * (mu * R)^2 / (9 * mu * R) <= 8 * mu * R
---
id: tunable-minimum
source: Theorem 20, proof
forall:
  R: { real: [1e-9, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
claim: 72 * (mu * R)^3 / (9 * mu * R) <= 8 * mu * R
expect: refuted
fault: step
---
id: tunable-order-of-points-repaired
source: Theorem 20, proof
repairs: tunable-order-of-points
forall:
  n: { int: [2, 4] }
  A: { real: [1e-6, 1e6], scale: log }
  theta: { real: [1e-3, 0.999] }
run:
  experiment: zeta
  with:
    dim: n
    first: 1
    second: 2
    total_weight: A
    position: theta
claim: coupling_error == 0
cases: { quick: 20, full: 400 }
controls:
  - name: it is off by the span
    claim: coupling_error == span
---
id: tunable-order-of-points
source: Theorem 20, proof
forall:
  A: { real: [1e-3, 1e3], scale: log }
  a: { real: [1e-3, 1e3], scale: log }
  x: { real: [-10, 10] }
  y: { real: [-10, 10] }
claim: (a * y + A * x) / (A + a) == (A * y + a * x) / (A + a)
expect: refuted
fault: notation
---
id: tunable-query-constant-repaired
source: Theorem 20, proof
repairs: tunable-query-constant
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
assume: 64 * (alpha + 1 / c) <= 1
claim: 160 * 9 + 9 / (mu^2 * c^2 * B) <= 1500
controls:
  - name: 1440
    claim: 160 * 9 + 9 / (mu^2 * c^2 * B) <= 1440
---
id: tunable-query-constant
source: Theorem 20, proof
claim: 170 * 9 <= 1500
expect: refuted
fault: step
---
id: tunable-query-count-repaired
source: Theorem 20, proof
rests_on: [Theorem 19]
repairs: tunable-query-count
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
  surplus: { real: [1, 1e60], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
  Z: surplus / (72 * c * B * mu^2)
  J: max(1, 2 + log2(2 * Z) / 2)   # at least the ceiling
  calls: 6 + log2((160 * 9 * mu^2 * c^2 * B + 9) * Z)
  bracket: 6 + log2(1500 * mu^2 * c^2 * B * Z)
assume: 64 * (alpha + 1 / c) <= 1
claim:
  - 160 * 9 * mu^2 * c^2 * B + 9 <= 170 * 9 * mu^2 * c^2 * B
  - calls <= bracket
  - J <= bracket - 1
controls:
  - name: no square
    claim: J * (calls + 1) <= bracket
---
id: tunable-query-count
source: Theorem 20, proof
forall:
  c: { real: [150, 1e6], scale: log }
  accuracy: { real: [1e-12, 1], scale: log }
  x: { real: [1e-30, 1], scale: log }
let:
  mu: 8
  shrunk: accuracy / (9 * c * (c + 1))
  J: ceil(1 + log2(2 * x^2 * (mu * x / 4) / accuracy) / 2)
  calls: 6 + log2((160 * mu^2 * x * c / shrunk + 9 * x^2 / accuracy) * (8 * c * mu * x))
claim: J * calls <= (6 + log2(170 * mu^2 * c * (8 * c * mu) / shrunk))^2
expect: refuted
fault: notation
---
id: tunable-rate-repaired
source: Theorem 20
rests_on: [Theorem 19, Lemma 15, Lemma 16, Lemma 17, Lemma 18, tunable-delta-hypothesis-kept, tunable-weight-bound, tunable-choice-of-j, tunable-query-constant-repaired]
repairs: tunable-rate
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 4] }
  n: { int: [1, 2] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-1, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: ["max(150, 64 * gamma^2)", 1e4], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  nearness: { values: [1, 1/2, 1e-3, 1e-12, 0] }
  divisor: { values: [20 * 64 / (1 - alpha), 9 * c] }
  coarsest: { values: [1, 72 * c * ((1 + alpha) * c + 1) * 64 / (1 - alpha) * (b + (64 / sqrt(1 - alpha))^p)] }
  accuracy: { real: [10^(-2 - 2 * p * (1 - b)), coarsest], scale: log }
  k: { int: [1, 1000], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  eps: accuracy * R^2
  delta: eps / (divisor * ((1 + alpha) * c + 1) * mu * R)
  x: nearness * R
  J: max(1, ceil(1 + log2(2 * (b + (mu / 4)^p) / accuracy) / 2))
  rate: 32 * (b + (4 * mu * nearness / k^1.5)^p) * x^2 / k^2
  budget: k * (6 + log2(1500 * mu^2 * c^2 * ((1 + alpha) * c + 1) * (b + (8 * c * mu)^p) / accuracy))^2
run:
  experiment: accelerate
  with:
    shape: shape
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
    threshold: c
    iterations: k * J
claim:
  - gap <= max(eps, rate)
  - queries <= budget
precision: 128
cases: { quick: 30, full: 600 }
controls:
  - name: one iteration in place of kJ
    with:
      iterations: 1
    forall:
      nearness: { values: [1] }
      k: { values: [1000] }
---
id: tunable-rate
source: Theorem 20
rests_on: [Theorem 19, Lemma 15, Lemma 16, Lemma 17, Lemma 18]
forall:
  k: { int: [1, 1000], scale: log }
  R: { real: [1e-9, 1e9], scale: log }
  bracket: { real: [0, 100] }
  H: { real: [1, 1e60], scale: log }
let:
  c: 150
  mu: 8
  scale: 1500 * mu^2 * R^2 * c^2 * (c + 1) * (8 * c * mu * R)
  eps: scale * 2^(6 - bracket)
  budget: k * (6 + log2(scale / eps))^2
  rate: 32 * (4 * mu * R / k^1.5) * R^2 / k^2
assume: eps <= 72 * c * (c + 1) * (mu * R)^3 * (8 * mu * R)
claim: budget >= 1 or H * R^2 / 2 <= max(eps, rate)
expect: refuted
fault: statement
---
id: tunable-weight-bound
source: Theorem 20, proof
rests_on: [Remark 13, long-step-exact]
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
  x: { real: [1e-12, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
assume: 64 * (alpha + 1 / c) <= 1
claim: 2 * x^2 + 18 * mu^2 * B * x <= 20 * mu^2 * B * x
controls:
  - name: the last bound alone, which drops the factor x
    claim: 20 * mu^2 * B <= 20 * mu^2 * B * x
  - name: 18 in place of 20
    claim: 2 * x^2 + 18 * mu^2 * B * x <= 18 * mu^2 * B * x
---
id: tunable-weight-step
source: Theorem 20, proof
rests_on: [Remark 13]
forall:
  a: { real: [1e-9, 1e2], scale: log }
let:
  lambda: a^2 / (1 + a)
claim: 1 + a <= 2 + lambda
controls:
  - name: no doubling
    claim: 1 + a <= 1 + lambda
---
id: weight-growth-constants
source: Lemma 18, proof
rests_on: [weight-growth-span-repaired]
forall:
  r: { real: [1/2, 1e6], scale: log }
claim:
  - 4 / r^2 <= 16
  - 2 * 32 / r^3 <= 4^2 * 32
  - 2 * 32 * 4 == 16^2
  - 16 <= 4 * (4 * sqrt(2))
controls:
  - name: a span of k/(3J)
    forall:
      r: { real: [1/3, 1e6], scale: log }
---
id: weight-growth-index-repaired
source: Lemma 18, proof
repairs: weight-growth-index
forall:
  m: { real: [2, 1e6], scale: log }
  growth: { real: [1, 3.99] }
  share: { real: [0.01, 0.99] }
let:
  A_t: 1
  A_j: growth * A_t
  lambda: share * 16 * A_j / m^2
claim: A_j >= lambda * m^2 / 16
controls:
  - name: 8 in place of 16
    claim: A_j >= lambda * m^2 / 8
---
id: weight-growth-index
source: Lemma 18, proof
forall:
  m: { real: [2, 1e6], scale: log }
  growth: { real: [1, 3.99] }
  share: { real: [0.01, 0.99] }
let:
  A_t: 1
  A_j: growth * A_t
  lambda: share * 16 * A_j / m^2
claim: A_t >= lambda * m^2 / 16
expect: refuted
fault: notation
---
id: weight-growth-repaired
source: Lemma 18
rests_on: [Lemma 15, diameter-step-sizes, weight-growth-span-repaired, weight-growth-constants]
repairs: weight-growth
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0.001, 3] }
  b: { values: [0, 1] }
  alpha: { real: [0, 0.999] }
  ceiling: { real: [1, 1e6], scale: log }
  K: { int: [2, 40], scale: log }
  J: { int: [1, K / 2] }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: weight_growth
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
    iterations: K
    zeta: 1/2
    ceiling: ceiling
    delta: R / (mu * ceiling)
derive:
  first: 4^J / (2 * (b + (mu / 4)^p))
  second: (steps / J)^2 / (32 * (b + (4 * mu / (steps / J)^1.5)^p))
given: J <= steps / 2
claim: total_weight >= min(first, second)
cases: { quick: 80, full: 3000 }
controls:
  - name: the first term alone
    claim: total_weight >= first
  - name: ten times the bound, for a nearly constant ω
    forall:
      p: { values: [0.001] }
      K: { int: [4, 12] }
    claim: total_weight >= 10 * min(first, second)
---
id: weight-growth-span-repaired
source: Lemma 18, proof
repairs: weight-growth-span
forall:
  J: { int: [1, 100], scale: log }
  span: { int: [1, 1e4], scale: log }
  rest: { int: [0, J - 1] }
let:
  k: J * span + rest + 1
claim: span >= k / (2 * J)
controls:
  - name: k/J
    claim: span >= k / J
---
id: weight-growth-span
source: Lemma 18, proof
forall:
  J: { int: [2, 100], scale: log }
  k: { int: [2 * J + 1, 1e4], scale: log }
  share: { real: [0.5, 0.99] }
let:
  span: min(k - 1, ceil((k - 1) / (share * J)) - 1)
claim: span >= k / J
expect: refuted
fault: step
---
id: weight-growth-start
source: Lemma 18
rests_on: [Lemma 15]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0.001, 3] }
  b: { values: [0, 1] }
  alpha: { real: [0, 0.999] }
  ceiling: { real: [1, 1e6], scale: log }
  K: { int: [1, 4], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: weight_growth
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
    iterations: K
    zeta: 1/2
    ceiling: ceiling
    delta: R / (mu * ceiling)
given: steps >= 1
claim:
  - total_weight >= 1 / (2 * (b + (mu / 4)^p))
  - total_weight >= 1 / (2 * (b + (2 * mu)^p))
cases: { quick: 100, full: 3000 }
controls:
  - name: twice as large
    claim: total_weight >= 1 / (b + (mu / 4)^p)
---
id: weight-growth
source: Lemma 18
rests_on: [Lemma 15]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0.001, 3] }
  b: { values: [0, 1] }
  alpha: { real: [0, 0.999] }
  ceiling: { real: [1, 1e6], scale: log }
  K: { int: [1, 40], scale: log }
  J: { real: [0.1, 20], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
run:
  experiment: weight_growth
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
    iterations: K
    zeta: 1/2
    ceiling: ceiling
    delta: R / (mu * ceiling)
derive:
  first: 4^J / (2 * (b + (mu / 4)^p))
  second: (steps / J)^2 / (32 * (b + (4 * mu / (steps / J)^1.5)^p))
given: J < steps / 2
claim: total_weight >= min(first, second)
expect: refuted
fault: statement
---
id: weight-identity
source: Remark 13
forall:
  K: { int: [1, 8] }
  lambda: { real: [1e-12, 1e12], scale: log }
  spread: { real: [1, 1e6], scale: log }
run:
  experiment: framework
  with:
    iterations: K
    sigma: 1/2
    step_size: lambda
    spread: spread
    lipschitz: 1 / lambda / spread
claim: last_step_size * total_weight == weight^2
cases: { quick: 20, full: 400 }
controls:
  - name: the previous total
    claim: last_step_size * (total_weight - weight) == weight^2
---
id: weight-index-repaired
source: Remark 13, proof
repairs: weight-index
forall:
  spread: { real: [1, 1e3], scale: log }
run:
  experiment: framework
  with:
    iterations: 2
    sigma: 1/2
    spread: spread
claim: last_step_size * (total_weight - weight) + last_step_size * weight == weight^2
cases: { quick: 10, full: 200 }
controls:
  - name: the previous weight
    claim: 2 * last_step_size * (total_weight - weight) == weight^2
---
id: weight-index
source: Remark 13, proof
forall:
  first: { real: [1e-3, 1e3], scale: log }
  lambda: { real: [1e-3, 1e3], scale: log }
let:
  a: (lambda + sqrt(lambda^2 + 4 * lambda * first)) / 2
claim: lambda * (first + first) == a^2
expect: refuted
fault: notation
---
id: bisection-terminates-repaired
source: Algorithm 4
repairs: bisection-terminates
forall:
  c: { real: [64, 1e4], scale: log }
  eps: { real: [1e-6, 1], scale: log }
  A: { real: [1/32, 1 / eps], scale: log }
let:
  mu: 8
  delta: eps / (9 * c * (c + 1) * mu)
  far: 8 * c * mu
  last: delta / (200 * (delta + delta * A * far + 4 * mu / A + mu * far))
  tau: min(1/4, sqrt(1 / (4 * A * far)) / 2, A * delta / (64 * mu), c * delta / (360 * mu * far), last)
claim: tau > 0
controls:
  - name: δ = 0
    let:
      delta: 0
---
id: bisection-terminates
source: Algorithm 4
forall:
  c: { real: [64, 1e4], scale: log }
  eps: { real: [1e-6, 1], scale: log }
  A: { real: [1/32, 1 / eps], scale: log }
  share: { real: [0, 1] }
let:
  mu: 8
  delta: share * eps / (9 * c * (c + 1) * mu)
  far: 8 * c * mu
  last: delta / (200 * (delta + delta * A * far + 4 * mu / A + mu * far))
  tau: min(1/4, sqrt(1 / (4 * A * far)) / 2, A * delta / (64 * mu), c * delta / (360 * mu * far), last)
claim: tau > 0
expect: refuted
fault: step
---
id: bracket-chain-lower-target
source: Theorem 35, proof
rests_on: [Lemma 28]
repairs: bracket-chain
claim:
  - 8/7 * exp(1/10) * 5/4 * 5/8 <= 1
  - 5/8 >= 1/2
controls:
  - name: 2/3
    claim: 8/7 * exp(1/10) * 5/4 * 2/3 <= 1
---
id: bracket-chain-repaired
source: Theorem 35, proof
rests_on: [inexact-step-length-sharp, zeta-approximation-sharp, bracket-exact-ratio]
repairs: bracket-chain
forall:
  gamma: { real: [1, 1e6], scale: log }
  share: { real: [0, 1] }
let:
  e: share / (64 * gamma^2)
claim: (1 - 2 * e)^-gamma * exp(1/10) * (1 + 2 * e)^gamma * 3/4 <= 1
controls:
  - name: the printed Lemma 27
    claim: (1 - 8 * e * gamma)^-gamma * exp(1/10) * (1 + 8 * e * gamma)^gamma * 3/4 <= 1
---
id: bracket-chain
source: Theorem 35, proof
rests_on: [Lemma 28]
claim: 8/7 * exp(1/10) * 5/4 * 3/4 <= 1
expect: refuted
fault: step
---
id: bracket-distance-from-one-repaired
source: Theorem 35, proof
rests_on: [Lemma 33]
repairs: bracket-distance-from-one
forall:
  X: { real: [1/2, 1e30], scale: log }
let:
  rest: min(1/2, sqrt(1 / (4 * X))) - 1 / (200 * (1 + X))
claim: rest^2 >= 1 / (16 * X)
controls:
  - name: 8 in place of 16
    claim: rest^2 >= 1 / (8 * X)
---
id: bracket-distance-from-one
source: Theorem 35, proof
forall:
  X: { real: [0.51, 1e30], scale: log }
  u: { real: [0, "max(3/4, 1 - sqrt(1 / (4 * X)) / 2)"] }
claim: (1 - u)^2 >= 1 / (16 * X)
expect: refuted
fault: step
---
id: bracket-exact-ratio
source: Theorem 35, proof
rests_on: [Lemma 31, Lemma 32, bracket-slope-ends, bracket-distance-from-one-repaired, bracket-step-constants, bracket-slope-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  far: b + (8 * c * mu)^p
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: is_minimizer == 0
claim:
  - upper_exact_length >= c * delta / (15 * far)
  - exact_ratio <= exp(1/10)
precision: 128
cases: { quick: 20, full: 800 }
controls:
  - name: ζ* does not fall
    claim: exact_ratio <= 1
---
id: bracket-lower-end
source: Lemma 34
rests_on: [theta-lower-bound]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: upper_pull > c * delta
claim: lower >= min(1/4, A * delta / (64 * mu * R))
precision: 128
cases: { quick: 20, full: 800 }
controls:
  - name: ℓ ≥ 1/4
    claim: lower >= 1/4
---
id: bracket-slope-constants
source: Theorem 35, proof
forall:
  X: { real: [1/2, 1e30], scale: log }
  L: { real: [1e-30, 1e30], scale: log }
  S: { real: [1/8, 1e30], scale: log }
  ratio: { real: [0, 1/64] }
claim:
  - 12 + 8 * sqrt(X) <= 20 + 20 * X
  - 360 * ratio <= 6
  - 64 * L + 6 * S <= 20 * (4 * L + S)
  - 20/200 <= 1/10
controls:
  - name: 5 in place of 6
    claim: 360 * ratio <= 5
---
id: bracket-slope-ends
source: Theorem 35, proof
rests_on: [Lemma 33, Lemma 34]
forall:
  X: { real: [1/2, 1e8], scale: log }
  L: { real: [1e-4, 1e4], scale: log }
claim:
  - 2 / min(1/4, sqrt(1 / (4 * X)) / 2) <= 8 + 4 * sqrt(4 * X)
  - 1 / min(1/4, 1 / (64 * L)) <= 4 + 64 * L
controls:
  - name: 2 in place of 4
    claim: 2 / min(1/4, sqrt(1 / (4 * X)) / 2) <= 8 + 2 * sqrt(4 * X)
---
id: bracket-step-constants
source: Theorem 35, proof
claim:
  - 7/8 * 4/3 == 28/24
  - 7/6 / 16 >= 1/15
  - 1/15 - 12/360 >= 1/30
  - 12 * 30 == 360
controls:
  - name: 1/13 in place of 1/15
    claim: 7/6 / 16 >= 1/13
---
id: bracket-upper-end
source: Lemma 33
rests_on: [theta-upper-bound]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  far: b + (8 * c * mu)^p
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
claim: 1 - upper >= min(1/4, sqrt(1 / (4 * A * far)) / 2)
precision: 128
cases: { quick: 25, full: 800 }
controls:
  - name: u ≤ 3/4
    claim: upper <= 3/4
---
id: call-count-rounding-repaired
source: Theorem 19, proof
repairs: call-count-rounding
forall:
  S: { real: [1/8, 1e30], scale: log }
  share: { real: [0, 1] }
  c: { real: [64, 1e6], scale: log }
let:
  E: share * S
claim: log2(300 * (1 + E + 9 * S)) + 2 <= 6 + log2(160 * c * S + 9 * E)
controls:
  - name: 0 in place of 6
    claim: log2(300 * (1 + E + 9 * S)) + 2 <= log2(160 * c * S + 9 * E)
---
id: call-count-rounding
source: Theorem 19, proof
forall:
  Y: { real: [1e6, 1e30], scale: log }
claim: floor(log2(40 * Y)) + 1 <= 6 + log2(Y)
expect: refuted
fault: notation
---
id: exact-proximal-curvature
source: Lemma 26
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [1e-3, 0.9], scale: log }
run:
  experiment: proximal_step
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
    offset: offset * R
    oracle: adversarial
    alpha: alpha
claim: least_curvature >= weight
cases: { quick: 100, full: 4000 }
controls:
  - name: 1% more
    claim: least_curvature >= 1.01 * weight
---
id: exact-proximal-minimum
source: Lemma 26
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [1e-3, 0.9], scale: log }
run:
  experiment: proximal_step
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
    offset: offset * R
    oracle: adversarial
    alpha: alpha
claim: suboptimality > 0
cases: { quick: 40, full: 2000 }
controls:
  - name: G is flat
    claim: suboptimality <= 0
---
id: exact-proximal-residual
source: Lemma 26
rests_on: [exact-proximal-minimum]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
run:
  experiment: proximal_step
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
    offset: offset * R
claim: residual == 0
cases: { quick: 40, full: 2000 }
controls:
  - name: an oracle with α = 10⁻²⁰
    with:
      oracle: adversarial
      alpha: 1e-20
---
id: inexact-step-constants
source: Lemma 27, proof
forall:
  t: { real: [1/2, 1] }
  D: { real: [4, 1e9], scale: log }
  gamma: { real: [1, 1e9], scale: log }
claim:
  - t * D - 1 >= 1
  - 1/2 >= 1 / (4 * (gamma + 1))
  - 4 * (gamma + 1) <= 8 * gamma
controls:
  - name: γ from 1/2
    forall:
      gamma: { real: [1/2, 1e9], scale: log }
---
id: inexact-step-length-sharp
source: Lemma 27, proof
rests_on: [Lemma 26]
sharpens: inexact-step-length
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [8 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (8 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: displacement <= 2 * e * length
cases: { quick: 300, full: 10000 }
controls:
  - name: 1/2 in place of 2
    claim: displacement <= e * length / 2
---
id: inexact-step-length
source: Lemma 27
rests_on: [Lemma 26, inexact-step-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [8 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (8 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: abs(exact_length - length) <= 8 * e * gamma * length
cases: { quick: 200, full: 8000 }
controls:
  - name: no bound on δ
    given: length > 0
---
id: line-search-guarantee-repaired
source: Theorem 19
rests_on: [Theorem 35, resolution-bound, resolution-final-bound, call-count-rounding-repaired]
repairs: line-search-guarantee
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  far: b + (8 * c * mu)^p
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
claim:
  - pull > c * delta or gap <= eps
  - pull <= c * delta or 1/2 <= zeta <= 1
  - pull <= c * delta or residual <= alpha * pull + delta
  - calls <= 6 + log2((160 * mu * R * c / delta + 9 * R^2 / eps) * far)
precision: 128
cases: { quick: 60, full: 2000 }
controls:
  - name: 20 calls fewer
    claim: calls <= log2((160 * mu * R * c / delta + 9 * R^2 / eps) * far) - 14
---
id: line-search-guarantee
source: Theorem 19
rests_on: [Theorem 35]
forall:
  L: { real: [0.1, 0.5], scale: log }
  eps: { real: [1e-4, 1e-2], scale: log }
  A: { real: [1/34, 1 / eps], scale: log }
let:
  alpha: 0
  c: 64
  delta: eps / (9 * c * (c + 1) * 8)
run:
  experiment: line_search
  with:
    shape: cosine
    lipschitz: L
    first: 1
    floor: 1
    delta: delta
    total_weight: A
    radius: 1
    accuracy: eps
    gamma: 1
    threshold: c
claim:
  - pull > c * delta or gap <= eps
  - pull <= c * delta or 1/2 <= zeta <= 1
  - pull <= c * delta or residual <= alpha * pull + delta
precision: 128
expect: refuted
fault: notation
---
id: long-step-bound
source: Lemma 29
rests_on: [Lemma 27, long-step-exact, step-bound-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * 8 * mu * R * (b + (8 * mu)^p)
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
claim: length <= 8 * c * mu * R
cases: { quick: 150, full: 6000 }
controls:
  - name: 4μR
    claim: length <= 4 * mu * R
---
id: long-step-exact
source: Lemma 29, proof
rests_on: [Lemma 27]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim:
  - exact_length <= center_distance
  - length <= 2 * exact_length
cases: { quick: 100, full: 4000 }
controls:
  - name: half the way
    claim: exact_length <= center_distance / 2
---
id: resolution-bound
source: Theorem 19, proof
forall:
  X: { real: [1/2, 1e30], scale: log }
  L: { real: [1e-30, 1e30], scale: log }
  S: { real: [1/8, 1e30], scale: log }
  ratio: { real: [0, 1/16] }
claim: 4 + 2 * sqrt(4 * X) + 64 * L + 360 * ratio * S <= (300 - 200) * (1 + X + 4 * L + S)
controls:
  - name: 220 in place of 300
    claim: 4 + 2 * sqrt(4 * X) + 64 * L + 360 * ratio * S <= (220 - 200) * (1 + X + 4 * L + S)
---
id: resolution-final-bound
source: Theorem 19, proof
forall:
  E: { real: [1/2, 1e12], scale: log }
  S: { real: [1/8, 1e12], scale: log }
  c: { real: [1, 1e6], scale: log }
claim: 300 * (1 + E + (4 * 2 + 1) * S) <= 40 * (160 * c * S + 9 * E)
controls:
  - name: 30 in place of 40
    claim: 300 * (1 + E + 9 * S) <= 30 * (160 * c * S + 9 * E)
---
id: short-step-constants
source: Lemma 30, proof
forall:
  c: { real: [1, 1e9], scale: log }
claim: 1 + 8 * c <= 9 * c
controls:
  - name: 8 in place of 9
    claim: 1 + 8 * c <= 8 * c
---
id: short-step-is-optimal-sharp
source: Lemma 30, proof
sharpens: [short-step-is-optimal, zeta-bracket-minimiser, line-search-guarantee-repaired]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
---
id: short-step-is-optimal
source: Lemma 30
rests_on: [Lemma 29, short-step-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e3], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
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
---
id: step-bound-constants
source: Lemma 29, proof
forall:
  t: { real: [0, 1/16] }
  c: { real: [1, 1e9], scale: log }
claim:
  - 1 / (1 - 8 * t) <= 2
  - 2 <= 8 * c
controls:
  - name: 12eγ ≤ 1
    forall:
      t: { real: [0, 1/12] }
---
id: step-speed-constants
source: Lemma 31, proof
forall:
  gamma: { real: [1, 1e9], scale: log }
claim: (2 + gamma) * 4 <= 12 * gamma
controls:
  - name: 11 in place of 12
    claim: (2 + gamma) * 4 <= 11 * gamma
---
id: step-speed-span
source: Lemma 31, proof
rests_on: [Lemma 26]
sharpens: step-speed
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
given:
  - center_distance >= 1e-9 * R
  - span >= 1e-9 * R
claim:
  - speed <= (2 + gamma) * span
  - speed <= sqrt(1 + gamma) * span
cases: { quick: 200, full: 8000 }
controls:
  - name: 0.9 of the span
    claim: speed <= 0.9 * span
---
id: step-speed
source: Lemma 31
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
    forall: { closeness: { values: [1] }, first: { real: [0.9, 1] }, second: { real: [0.9, 1] } }
    claim: speed <= mu * R
---
id: theta-lower-bound-sharp
source: Lemma 34, proof
sharpens: [theta-lower-bound, bracket-lower-end]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
  theta: { real: [1e-6, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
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
---
id: theta-lower-bound
source: Lemma 34
rests_on: [Lemma 29]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
  theta: { real: [1e-6, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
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
---
id: theta-upper-bound
source: Lemma 33
rests_on: [Lemma 29]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
  rest: { real: [1e-4, 0.999], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  far: b + (8 * c * mu)^p
  theta: 1 - rest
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
---
id: zeta-approximation-constants
source: Lemma 28, proof
forall:
  gamma: { real: [1, 1e6], scale: log }
  share: { real: [0, 1] }
let:
  e: share / (64 * gamma^2)
claim:
  - (1 - 8 * e * gamma)^gamma >= 7/8
  - (1 + 8 * e * gamma)^gamma <= 5/4
controls:
  - name: 9/8 in place of 5/4
    claim: (1 + 8 * e * gamma)^gamma <= 9/8
---
id: zeta-approximation-sharp
source: Lemma 28, proof
rests_on: [inexact-step-length-sharp]
sharpens: zeta-approximation
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: (1 - 2 * e)^gamma * zeta <= exact_zeta <= (1 + 2 * e)^gamma * zeta
cases: { quick: 150, full: 6000 }
controls:
  - name: e/8 in place of 2e
    forall:
      p: { values: [gamma] }
      b: { values: [0] }
    claim: (1 - e / 8)^gamma * zeta <= exact_zeta <= (1 + e / 8)^gamma * zeta
---
id: zeta-approximation
source: Lemma 28
rests_on: [Lemma 27, zeta-approximation-constants]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  theta: { real: [1e-3, 0.999] }
  noise: { real: [1e-9, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  delta: noise * R
  e: alpha + 1 / c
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    position: theta
given: weight * length >= c * delta
claim: 7/8 * zeta <= exact_zeta <= 5/4 * zeta
cases: { quick: 150, full: 6000 }
controls:
  - name: no bound on δ
    given: length > 0
---
id: zeta-at-one
source: Lemma 25
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    position: 1
claim: zeta == 0
cases: { quick: 20, full: 1000 }
controls:
  - name: θ = 0.99
    with:
      position: 0.99
---
id: zeta-at-zero
source: Lemma 25
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  tilt: { real: [1e-3, 1e1], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  b: 0
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
  stiffness: tilt * delta / R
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
    oracle: adversarial
    alpha: alpha
    delta: delta
    total_weight: A
    position: 0
given: is_infinite == 0
claim: center_gap <= eps / (9 * c * B)
cases: { quick: 100, full: 3000 }
controls:
  - name: a tenth of ε′, at the largest δ
    forall:
      noise: { values: [1] }
      closeness: { values: [1] }
      shape: { choices: [hyperbola] }
      q: { values: [2] }
      n: { values: [1] }
      tilt: { real: [0.1, 1], scale: log }
    claim: center_gap <= eps / (90 * c * B)
  - name: ζ(0) is never infinite
    given: []
    claim: is_infinite == 0
---
id: zeta-bracket-minimiser
source: Theorem 35
rests_on: [Algorithm 4, Lemma 30]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: is_minimizer == 1
claim:
  - gap <= eps
  - pull <= c * delta
precision: 128
cases: { quick: 20, full: 600 }
controls:
  - name: the minimiser is exact, with the exact oracle
    forall:
      oracle: { choices: [exact] }
    claim: gap <= 0
  - name: the minimiser is exact, with the adversarial oracle
    forall:
      oracle: { choices: [adversarial] }
    claim: gap <= 0
---
id: zeta-bracket
source: Theorem 35
rests_on: [Algorithm 4, Lemma 25, Lemma 27, Lemma 28, Lemma 31, Lemma 32, Lemma 33, Lemma 34, bracket-chain-repaired]
forall:
  shape: { choices: [power, hyperbola] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
  closeness: { real: [1e-4, 1], scale: log }
  first: { real: [0, 1] }
  second: { real: [0, 1] }
  accuracy: { real: [1e-6, 1], scale: log }
  heaviness: { real: [0, 1] }
  noise: { real: [1e-3, 1], scale: log }
let:
  mu: 8 / sqrt(1 - alpha)
  lightest: 1 / (2 * (b + (2 * mu)^p))
  eps: accuracy * R^2 / lightest
  A: lightest / accuracy^heaviness
  B: (1 + alpha) * c + 1
  delta: noise * min(eps / (9 * c * B * mu * R), 8 * mu * R * (b + (8 * mu)^p))
run:
  experiment: line_search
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
    oracle: oracle
    alpha: alpha
    delta: delta
    total_weight: A
    radius: R
    accuracy: eps
    gamma: gamma
    threshold: c
given: is_minimizer == 0
claim:
  - 1/2 <= zeta <= 1
  - residual <= alpha * pull + delta
  - delta <= pull / c
precision: 128
cases: { quick: 50, full: 2000 }
controls:
  - name: no step has ζ ≥ 3/4, with the exact oracle
    forall:
      oracle: { choices: [exact] }
    claim: zeta < 3/4
  - name: no step has ζ ≥ 3/4, with the adversarial oracle
    forall:
      oracle: { choices: [adversarial] }
    claim: zeta < 3/4
  - name: the adversary cannot move ζ by 0.1%
    forall:
      oracle: { choices: [adversarial] }
      stiffness: { values: [1] }
      gamma: { values: [1] }
      p: { values: [1] }
      b: { values: [0] }
      c: { values: [1000] }
      alpha: { values: [1/70] }
    claim: zeta <= 0.751
---
id: zeta-slope
source: Lemma 32
rests_on: [Lemma 31]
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
claim: abs(slope) <= 2 / (1 - theta) + 1 / theta + 12 * mu * gamma^2 * R / exact_length
cases: { quick: 200, full: 8000 }
controls:
  - name: no last term
    claim: abs(slope) <= 2 / (1 - theta) + 1 / theta
  - name: 1 in place of 2
    claim: abs(slope) <= 1 / (1 - theta) + 1 / theta + 12 * mu * gamma^2 * R / exact_length
---
id: b-wins-least-constant
source: Lemma 10, proof
sharpens: b-wins-repaired
forall:
  d: { int: [2, 1e15], scale: log }
  N: { int: [1, sqrt(d)], scale: log }
  Q: { int: [1, 1e30], scale: log }
  rho: { real: [1e-9, 0.99], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
run:
  experiment: parameters
  with: { dim: d, rounds: N, queries: Q, rho: rho }
claim: least_constant <= C / 2
cases: 24
controls:
  - name: a quarter of C
    claim: least_constant <= C / 4
---
id: b-wins-loss-rate
source: Lemma 10, proof
sharpens: b-wins-repaired
forall:
  d: { int: [2, 1e15], scale: log }
  C: { real: [0.3 / ln(d), 1 / ln(d)] }
let:
  kappa: sqrt(C * ln(d) / d)
run:
  experiment: game
  with: { dim: d, rounds: 1, queries: 1, kappa: kappa, delta: 1/2, player: random }
claim: b_wins == 1
probability:
  fails_at_least: 3/4 * cone_tail
  fails_at_most: 5/4 * cone_tail
  trials: { quick: 1500, full: 4000 }
cases: { quick: 2, full: 40 }
recheck: 1000
controls:
  - name: the tail of one side only
    probability:
      fails_at_most: 5/8 * cone_tail
      trials: 1000
---
id: b-wins-one-product
source: Lemma 10, proof
forall:
  d: { int: [2, 1e18], scale: log }
  N: { int: [1, d / 2], scale: log }
  s: { int: [1, N] }
  C: { real: [12, 1000], scale: log }
let:
  n: d - s + 1
claim:
  - n >= d - N >= d / 2
  - -n * (C * ln(d) / d) / 2 <= -C / 4 * ln(d)
controls:
  - name: twice the exponent
    claim: -n * (C * ln(d) / d) / 2 <= -C / 2 * ln(d)
---
id: b-wins-repaired
source: Lemma 10
repairs: b-wins
rests_on: [cap-concentration, b-wins-one-product, b-wins-union-bound]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
  N: { int: [1, 100], scale: log }
  d: { int: [2 * N, 1e15], scale: log }
  Q: { int: [1, "max(1, min(6, 60 / N))"] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
claim: b_wins == 1
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 12, full: 100 }
recheck: 500
controls:
  - name: a player who is told the vectors
    forall:
      N: { int: [2, 6] }
      d: { int: [1e6, 1e15], scale: log }
    with: { player: informed }
---
id: b-wins-union-bound
source: Lemma 10, proof
forall:
  d: { int: [2, 1e18], scale: log }
  N: { int: [1, d / 2], scale: log }
  Q: { int: [1, 1e30], scale: log }
  rho: { real: [1e-9, 1], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
claim:
  - N^2 * N * Q * 2 * d^(-C / 4) <= Q * d^(3 - C / 4)
  - Q * d^(3 - C / 4) == rho
cases: 30
controls:
  - name: N up to d
    forall:
      N: { int: [1, d], scale: log }
---
id: b-wins-union-rate
source: Lemma 10, proof
sharpens: b-wins-repaired
forall:
  N: { values: [3] }
  d: { int: [1e6, 1e15], scale: log }
let:
  Q: 2
  M: Q * N * (N + 1) * (N + 2) / 6
  C: 4.5 / ln(d)
  kappa: sqrt(C * ln(d) / d)
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: 1/2, player: random }
claim: b_wins == 1
probability:
  fails_at_least: 3/4 * (1 - (1 - cone_tail)^M)
  fails_at_most: 5/4 * (1 - (1 - cone_tail)^M)
  trials: { quick: 600, full: 4000 }
cases: { quick: 1, full: 20 }
recheck: 1000
controls:
  - name: only one product for each query
    probability:
      fails_at_most: Q * N * cone_tail
      trials: 200
---
id: b-wins
source: Lemma 10
rests_on: [cap-concentration, b-wins-one-product, b-wins-union-bound]
forall:
  N: { int: [10, 20] }
  d: { int: [1e9, 1e15], scale: log }
let:
  Q: 1
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: subgradient }
claim: b_wins_strictly == 1
probability:
  fails_at_most: rho
  trials: 20
expect: refuted
fault: statement
---
id: cap-concentration
source: Lemma 10, proof
forall:
  n: { int: [2, 1e15], scale: log }
  t: { real: [0, "min(1, 30 / sqrt(n))"] }
run:
  experiment: cone-tail
  with: { dim: n, threshold: t }
claim: tail <= 2 * exp(-n * t^2 / 2)
cases: 100
controls:
  - name: a tenth more in the exponent
    claim: tail <= 2 * exp(-1.1 * n * t^2 / 2)
---
id: classical-argument-repaired
source: Section 2.1
repairs: classical-argument
rests_on: [nemirovski-value-at-optimum]
forall:
  N: { int: [1, 40], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  who: { choices: [subgradient, frontier] }
run:
  experiment: game
  with: { dim: d, rounds: N, queries: 1, kappa: 1, delta: 1/2, player: who, form: fixed, function: nemirovski }
claim: min_gap >= 1 / sqrt(N)
cases: 24
controls:
  - name: a player who is told the vectors
    with: { player: informed }
---
id: classical-argument
source: Section 2.1
forall:
  d: { int: [3, 20] }
run:
  experiment: one-query
  with: { dim: d, games: 400 }
claim: mean + 8 * standard_error >= 0
cases: 10
expect: refuted
fault: step
---
id: conjectured-depth
source: Section 1.2
forall:
  e: { real: [1/2, 1] }
let:
  power: 1/3 + 2 * e / 3
claim:
  - power <= 2 * e
  - 1/2 <= power <= 1
controls:
  - name: better than gradient descent at any accuracy
    forall:
      e: { real: [0, 1] }
    claim: power <= 2 * e
---
id: lower-bound-constants
source: Theorem 1, proof
forall:
  N: { int: [1, 1e6], scale: log }
  d: { int: [N + 1, 1e18], scale: log }
  Q: { int: [1, 1e100], scale: log }
  rho: { real: [1e-30, 0.99], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
run:
  experiment: parameters
  with: { dim: d, rounds: N, queries: Q, rho: rho }
claim:
  - constant == C
  - cone_threshold == kappa
  - inner_radius == delta
  - exponent == 1 / log2(1 / delta)
  - level_step == 2 * delta * kappa
cases: 40
controls:
  - name: the cones of the main text
    with: { cone: main-text }
---
id: lower-bound-depth
source: Theorem 1, proof
forall:
  C: { real: [12, 1000], scale: log }
  d: { int: [1e7, 1e30], scale: log }
  N: { int: [1, sqrt(d / (4 * C * ln(d)^3))], scale: log }
claim: ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
controls:
  - name: the square of the logarithm in place of its cube
    forall:
      N: { int: [1, sqrt(d / (4 * C * ln(d)^2))], scale: log }
---
id: lower-bound-exponent-repaired
source: Lemma 12, proof
repairs: lower-bound-exponent
rests_on: [wall-value-exact]
forall:
  N: { int: [2, 1e9], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
claim:
  - N <= 8 or alpha <= 1
  - alpha <= 3
  - kappa * sqrt(N) <= delta
cases: 500
controls:
  - name: alpha at most 1 from N = 8
    claim: N <= 7 or alpha <= 1
---
id: lower-bound-exponent
source: Lemma 12, proof
forall:
  N: { int: [1, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
  C: { real: [13, 1000], scale: log }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume: ln(N) * N * kappa <= 1/4
claim: 1 / log2(1 / delta) <= 1
expect: refuted
fault: step
---
id: lower-bound-half-dimension
source: Theorem 1, proof
forall:
  N: { int: [1, 1e9], scale: log }
  d: { int: [2, 1e18], scale: log }
  C: { real: [12, 1000], scale: log }
assume: ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
claim: N <= d / 2
controls:
  - name: N is at most the fourth root of d
    claim: N^4 <= d
---
id: lower-bound-main-text-repaired
source: Theorem 1
repairs: lower-bound
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension, lower-bound-exponent]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
  N: { int: [2, 128], scale: log }
  d: { int: [24000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, 7] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 8, full: 100 }
recheck: 200
controls:
  - name: a player who is told the vectors
    forall:
      N: { int: [2, 16] }
    with: { player: informed }
---
id: lower-bound-one-round
source: Theorem 1
rests_on: [Lemma 12]
forall:
  d: { int: [2, 4] }
  Q: { values: [60] }
let:
  N: 1
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: random, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: 40
expect: refuted
fault: statement
---
id: lower-bound-repaired
source: Theorem 1
repairs: [lower-bound, lower-bound-one-round]
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension, lower-bound-exponent]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
  N: { int: [2, 128], scale: log }
  d: { int: [1000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, 7] }
  rho: { real: [0.1, 0.99] }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 45, full: 200 }
cases: { quick: 12, full: 100 }
recheck: 200
controls:
  - name: a player who is told the vectors
    forall:
      N: { int: [2, 16] }
    with: { player: informed }
---
id: lower-bound
source: Theorem 1
rests_on: [Lemma 2, Lemma 10, Lemma 11, Lemma 12, lower-bound-half-dimension]
forall:
  N: { values: [100] }
  d: { values: [1e10] }
  power: { values: [20] }
let:
  Q: d^power
  rho: 1/2
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - ln(N) * N * sqrt(C * ln(d) / d) <= 1/4
  - 1 / log2(1 / delta) <= 1
run:
  experiment: game
  with: { dim: d, rounds: N, queries: 1, kappa: kappa, delta: delta, gamma: delta * kappa, player: frontier, form: fixed }
claim: min_gap >= 1 / (4 * sqrt(N))
probability:
  fails_at_most: rho
  trials: { quick: 36, full: 100 }
cases: 1
expect: refuted
fault: statement
---
id: nemirovski-value-at-optimum
source: Section 2
forall:
  N: { int: [1, 300], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  gamma: { real: [0, 1] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: 1, delta: 1/2, gamma: gamma, point: optimum }
claim:
  - nemirovski <= -1 / sqrt(N)
  - norm <= 1
cases: 40
controls:
  - name: lower by two steps
    claim: nemirovski <= -1 / sqrt(N) - 2 * gamma
---
id: parallel-argument-depth
source: Section 2.2
forall:
  d: { int: [2, 1e18], scale: log }
  C: { real: [1, 100], scale: log }
let:
  N: (d / (4 * C^2 * ln(d)))^(1/3)
claim: N^(3/2) == 1 / (2 * C * sqrt(ln(d) / d))
cases: 20
controls:
  - name: the power 0.34
    let:
      N: (d / (4 * C^2 * ln(d)))^0.34
---
id: parallel-argument-gap-repaired
source: Section 2.2
repairs: parallel-argument-gap
forall:
  N: { int: [2, 1e9], scale: log }
  gamma: { real: [0, 1 / (2 * N * sqrt(N))] }
claim: 1 / sqrt(N) - (N + 1) * gamma >= 1 / (4 * sqrt(N))
controls:
  - name: a third in place of a quarter
    claim: 1 / sqrt(N) - (N + 1) * gamma >= 1 / (3 * sqrt(N))
---
id: parallel-argument-gap
source: Section 2.2
forall:
  N: { int: [1, 1e9], scale: log }
  gamma: { real: [0, 1 / (2 * N * sqrt(N))] }
claim: 1 / sqrt(N) > (N + 1) * gamma
expect: refuted
fault: step
---
id: parallel-argument
source: Section 2.2
rests_on: [Lemma 10, nemirovski-value-at-optimum]
forall:
  N: { int: [1, 32], scale: log }
  d: { int: [1e4 * N^3, 1e15], scale: log }
  Q: { int: [1, 8] }
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
let:
  rho: 0.1
  C: 2 * sqrt(12 + 4 * ln(Q / rho) / ln(d))
  gamma: C * sqrt(ln(d) / d)
run:
  experiment: game
  with:
    { dim: d, rounds: N, queries: Q, kappa: gamma / 2, delta: 1/2, gamma: gamma, player: who, form: fixed, function: nemirovski }
claim:
  - b_wins == 1
  - leaks == 0
  - min_gap >= 1 / sqrt(N) - (N + 1) * gamma
probability:
  fails_at_most: rho
  trials: { quick: 50, full: 200 }
recheck: 64
controls:
  - name: C a hundred times smaller
    let:
      C: sqrt(12 + 4 * ln(Q / rho) / ln(d)) / 50
---
id: query-gap-any-player
source: Lemma 12
sharpens: query-gap-repaired
rests_on: [wall-minimum-bounds]
forall:
  N: { int: [2, 1000], scale: log }
  kappa: { real: [1e-12, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, gamma: gamma, point: origin }
claim: -kappa - N * gamma - minimum_upper >= 1 / (4 * sqrt(N))
cases: 100
controls:
  - name: a half in place of a quarter
    claim: -kappa - N * gamma - minimum_upper >= 1 / (2 * sqrt(N))
---
id: query-gap-chain
source: Lemma 12, proof
forall:
  N: { int: [3, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
claim: 1 / sqrt(N) - kappa - gamma * N >= 1 / (4 * sqrt(N))
cases: 500
controls:
  - name: from N = 2
    forall:
      N: { int: [2, 1e12], scale: log }
---
id: query-gap-depth-of-wall-repaired
source: Lemma 12, proof
repairs: query-gap-depth-of-wall
forall:
  N: { int: [3, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 2 / sqrt(N)
controls:
  - name: 1.9 in place of 2
    claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 1.9 / sqrt(N)
---
id: query-gap-depth-of-wall
source: Lemma 12, proof
forall:
  N: { int: [2, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
  C: { real: [13, 1000], scale: log }
let:
  kappa: sqrt(C * ln(d) / d)
assume: ln(N) * N * kappa <= 1/4
claim: 4 * kappa * sqrt(N) + 1 / sqrt(N) <= 2 / sqrt(N)
expect: refuted
fault: step
---
id: query-gap-first-claim
source: Lemma 12, proof
rests_on: [Lemma 2, nemirovski-value-at-optimum]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
  N: { int: [1, 16], scale: log }
  d: { int: [2 * N, 1e13], scale: log }
  Q: { int: [1, 6] }
  C: { real: [12.01, 40] }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins == 1
claim: min_gap >= 1 / sqrt(N) - kappa - gamma * N
cases: 100
recheck: 64
controls:
  - name: without the drop of the levels
    claim: min_gap >= 1 / sqrt(N) - kappa
---
id: query-gap-last-step
source: Lemma 12, proof
forall:
  N: { int: [1, 1e12], scale: log }
  kappa: { real: [1e-20, 100], scale: log }
assume: ln(N) * N * kappa <= 1/4
claim: 1 / sqrt(N) - kappa * (1 + 2 * ln(N / 2) * sqrt(N)) >= 1 / (4 * sqrt(N))
controls:
  - name: twice the depth
    assume: ln(N) * N * kappa <= 1/2
---
id: query-gap-radius-inference
source: Lemma 12, proof
forall:
  N: { int: [1000, 1e12], scale: log }
claim: wall_delta(2 / sqrt(N)) <= ln(N / 2) / sqrt(N)
expect: refuted
fault: step
---
id: query-gap-radius-repaired
source: Lemma 12, proof
repairs: [query-gap-radius, query-gap-radius-inference]
rests_on: [query-gap-chain]
forall:
  N: { int: [9, 1e12], scale: log }
  kappa: { real: [0, 1 / (4 * N * ln(N))] }
claim: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N)) <= ln(N / 2) / sqrt(N)
cases: 500
controls:
  - name: from N = 8
    forall:
      N: { int: [8, 1e12], scale: log }
---
id: query-gap-radius
source: Lemma 12, proof
forall:
  N: { int: [5, 1e6], scale: log }
  d: { int: [2 * N, 1e18], scale: log }
let:
  Q: 1
  rho: 1/2
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - ln(N) * N * kappa <= 1/4
  - 1 / log2(1 / delta) <= 1
claim: delta <= ln(N / 2) / sqrt(N)
expect: refuted
fault: step
---
id: query-gap-repaired
source: Lemma 12
repairs: query-gap
rests_on: [Lemma 2, query-gap-first-claim, lower-bound-exponent, query-gap-chain, query-gap-any-player]
forall:
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
  N: { int: [2, 100], scale: log }
  d: { int: [1000 * (N * ln(N))^2, 1e15], scale: log }
  Q: { int: [1, "max(1, min(7, 70 / N))"] }
  rho: { real: [1e-9, 0.99], scale: log }
let:
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins == 1
claim: min_gap >= 1 / (4 * sqrt(N))
cases: 100
recheck: 64
controls:
  - name: a gap of 1/sqrt(N)
    forall:
      N: { int: [2, 12] }
    claim: min_gap >= 1 / sqrt(N)
  - name: a player who is told the vectors, though B loses
    forall:
      N: { int: [2, 12] }
    with: { player: informed }
    given: []
---
id: query-gap
source: Lemma 12
rests_on:
  [Lemma 2, query-gap-first-claim, lower-bound-exponent, query-gap-depth-of-wall, query-gap-radius, query-gap-radius-inference, query-gap-last-step]
forall:
  N: { int: [1, 16], scale: log }
  d: { int: [2 * N, 1e15], scale: log }
  Q: { values: [30] }
let:
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: random }
given: b_wins_strictly == 1
claim: min_gap >= 1 / (4 * sqrt(N))
expect: refuted
fault: statement
---
id: resampling-consistent-deep
source: Lemma 11
rests_on: [Lemma 3, resampling-level-step]
forall:
  N: { values: [9, 100] }
  who: { choices: [subgradient, frontier, probe, smoothing, random] }
let:
  d: 1e12
  Q: 4
  rho: 1e-6
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
claim:
  - correlation <= kappa
  - inconsistent == 0
  - leaks == 0
  - min_gap >= 1 / (4 * sqrt(N))
cases: { quick: 20, full: 200 }
recheck: 1000000
controls:
  - name: a player who is told the vectors is consistent
    forall:
      N: { values: [9] }
    with: { player: informed }
    claim: inconsistent == 0
---
id: resampling-consistent-weak-win
source: Lemma 11
rests_on: [Lemma 3, wall-hides-later-vectors, wall-covers-later-levels, resampling-level-step]
forall:
  who: { choices: [subgradient, frontier, probe] }
  where: { choices: [lazy, dense] }
  N: { int: [2, 6] }
  d: { int: [N + 1, 100], scale: log }
  Q: { int: [1, 4] }
  C: { real: [1 / ln(d), 12 / ln(d)] }
  delta: { real: [0.01, 0.99] }
let:
  kappa: sqrt(C * ln(d) / d)
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who, space: where }
given: b_wins == 1
claim:
  - value_drift == 0
  - gradient_drift == 0
cases: 250
controls:
  - name: a player who is told the vectors
    with: { player: informed }
    given: []
---
id: resampling-consistent
source: Lemma 11
rests_on: [Lemma 3, wall-hides-later-vectors, wall-covers-later-levels, resampling-level-step]
forall:
  who: { choices: [random, smoothing] }
  N: { int: [2, 6] }
  d: { int: [N + 1, 1e15], scale: log }
  Q: { int: [1, 4] }
  C: { real: [3 / ln(d), 16 / ln(d)] }
  delta: { real: [0.01, 0.99] }
let:
  kappa: sqrt(C * ln(d) / d)
  gamma: 2 * delta * kappa
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: who }
given: b_wins_strictly == 1
claim:
  - value_drift == 0
  - gradient_drift == 0
cases: 250
controls:
  - name: also when B loses
    given: []
  - name: levels a hundred times as close
    let:
      gamma: delta * kappa / 50
---
id: resampling-level-step
source: Lemma 11, proof
forall:
  kappa: { real: [1e-9, 1], scale: log }
  delta: { real: [1e-9, 1], scale: log }
  z: { real: [0, delta] }
  p: { real: [-kappa * z, kappa * z] }
  q: { real: [-kappa * z, kappa * z] }
  t: { int: [1, 1e6], scale: log }
  s: { int: [t + 1, 1e7], scale: log }
let:
  gamma: 2 * delta * kappa
claim: p - gamma * s <= q - gamma * t
controls:
  - name: the gamma of the main text
    let:
      gamma: delta * kappa
---
id: wall-absent-answers-leak
source: Section 2.3
forall:
  played: { values: [3, 1000] }
let:
  N: 1000
  d: 3e11
  Q: 30
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: probe, form: fixed, function: nemirovski, played: played }
claim: played < N or leaks >= 1
cases: { quick: 2, full: 20 }
recheck: 1000000
controls:
  - name: a leak within three rounds, with the wall
    forall:
      played: { values: [3] }
    with: { function: shielded }
    claim: leaks >= 1
---
id: wall-bound-at-optimum
source: Lemma 2, proof
rests_on: [wall-tangent-plane, wall-support-at-optimum]
forall:
  N: { int: [1, 300], scale: log }
  kappa: { real: [1e-6, 2], scale: log }
  delta: { real: [1e-6, 1/2], scale: log }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall <= -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) * kappa * sqrt(N)
controls:
  - name: without the second factor 2
    claim: wall <= -2 * alpha * delta^(1 + alpha) + (1 + alpha) * kappa * sqrt(N)
---
id: wall-closed-form
source: Section 2.4
forall:
  N: { int: [1, 5] }
  d: { int: [N + 1, 20] }
  kappa: { real: [1e-2, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { values: [1, delta, delta / 2, (1 + delta) / 2] }
  place: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r, space: dense, other_kappa: 1.001 * kappa }
claim: wall == definition
cases: 150
controls:
  - name: cones a thousandth narrower
    claim: other_wall == definition
---
id: wall-closing-inequality
source: Lemma 2, proof
forall:
  N: { int: [1, 1e12], scale: log }
  kappa: { real: [1e-15, 1], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
assume: alpha <= 1
claim: -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) * kappa * sqrt(N) <= -1 / sqrt(N)
cases: 500
controls:
  - name: alpha up to 1.1
    assume: alpha <= 1.1
---
id: wall-cone-probability
source: Section 2.4
forall:
  d: { int: [2, 1e15], scale: log }
  C: { real: [0.01, 5] }
run:
  experiment: cone-tail
  with: { dim: d, threshold: C * sqrt(ln(d) / d) }
claim: tail <= 2 * d^(-C^2 / 2)
cases: 100
controls:
  - name: twice the exponent
    claim: tail <= 2 * d^(-C^2)
---
id: wall-convex
source: Section 2.3
forall:
  N: { int: [1, 30], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  g: { choices: [wall, nemirovski, shielded] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
  t: { real: [0, 1] }
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    function: g
    point: start
    radius: r
    towards: goal
    step: step
    share: t
claim: between <= (1 - t) * first + t * second
cases: 600
controls:
  - name: concave
    claim: between >= (1 - t) * first + t * second
---
id: wall-covers-later-levels
source: Section 2.4
rests_on: [Lemma 3, wall-height-beyond-delta]
forall:
  N: { int: [1, 12] }
  i: { int: [0, N - 1] }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, kappa * delta] }
  z: { real: [delta, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with:
    { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, gamma: gamma, along: share * sqrt(1 - z^2), across: z, lean: lean }
given: level > i
claim:
  - wall >= z
  - z >= nemirovski
cases: 300
controls:
  - name: z inside a cone
    with: { lean: 1 }
    claim: wall >= nemirovski
---
id: wall-duality-gap
source: Section 2.4
forall:
  N: { int: [1, 24], scale: log }
  d: { int: [N + 1, 60] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { values: [1, delta, delta / 2, (1 + delta) / 2] }
  place: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r, space: dense }
claim: duality_gap == 0
cases: 150
controls:
  - name: a gap that never closes
    claim: duality_gap >= 1e-30
---
id: wall-height-beyond-delta
source: Section 2.4
forall:
  delta: { real: [1e-9, 1/2], scale: log }
  z: { real: [delta, 1], scale: log }
let:
  alpha: 1 / log2(1 / delta)
  plane: -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) / delta^(1 - alpha) * delta * z
claim:
  - plane == -alpha * delta + (1 + alpha) * z
  - -alpha * delta + (1 + alpha) * z >= z
cases: 30
controls:
  - name: z down to half of delta
    forall:
      z: { real: [delta / 2, 1], scale: log }
---
id: wall-hides-later-vectors
source: Section 2.3
aliases: [property 2']
rests_on: [Lemma 3, wall-cone-probability]
forall:
  N: { int: [1, 12] }
  i: { int: [0, N - 1] }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  z: { values: [0, 1e-12, delta / 2, delta, 0.7, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with: { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, along: share * sqrt(1 - z^2), across: z, lean: lean }
claim:
  - wall == redrawn_wall
  - gradient_change == 0
cases: 200
controls:
  - name: z inside a cone
    with: { lean: 2 * kappa }
---
id: wall-ignores-hidden-vectors
source: Lemma 3
rests_on: [wall-tangent-plane, wall-maximum-attained]
forall:
  i: { int: [0, 3] }
  N: { int: ["max(i, 1)", 6] }
  d: { int: [N + 1, 16] }
  kappa: { real: [1e-2, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  z: { values: [0, 1e-12, delta / 2, delta, 0.7, 1] }
  share: { real: [0, 1] }
  lean: { real: [0, kappa] }
run:
  experiment: hidden-vectors
  with: { dim: d, vectors: N, known: i, kappa: kappa, delta: delta, along: share * sqrt(1 - z^2), across: z, lean: lean }
claim: wall == formula
cases: 150
controls:
  - name: z inside a cone
    with: { lean: 2 * kappa }
---
id: wall-lipschitz
source: Section 2.3
forall:
  N: { int: [1, 30], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
let:
  L: 2 * (1 + 1 / log2(1 / delta))
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    function: shielded
    point: start
    radius: r
    towards: goal
    step: step
claim:
  - abs(second - first) <= L * distance
  - slope <= L
cases: 600
controls:
  - name: Lipschitz with constant 2
    let: { L: 2 }
---
id: wall-maximum-attained-repaired
source: Section 2.4
repairs: wall-maximum-attained
forall:
  N: { int: [1, 50], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  eps: { real: [1e-6, 1/2], scale: log }
  place: { choices: [optimum, span, vector, cone-boundary, mixed] }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, other_kappa: (1 - eps) * kappa }
claim: wall - other_wall <= 2 * (1 + alpha) * eps * norm
controls:
  - name: with no loss at all
    claim: wall <= other_wall
---
id: wall-maximum-attained
source: Section 2.4
forall:
  N: { int: [1, 20] }
  d: { int: [N + 1, 100] }
  C: { real: [0.1, 12] }
let:
  kappa: C * sqrt(ln(d) / d)
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: 1/2, point: mixed }
claim: touched_cones == 0
expect: refuted
fault: notation
---
id: wall-minimum-bounds
source: Section 2
forall:
  N: { int: [1, 30], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [1e-6, 1], scale: log }
  place: { choices: [near-minimiser, minimiser, optimum, origin, mixed] }
  r: { values: [1, 0.99, 1/2] }
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, gamma: gamma, point: place, radius: r }
claim:
  - minimum_lower <= value
  - minimum_lower == minimum_upper
cases: 300
controls:
  - name: x* is always a minimiser
    with: { point: optimum, radius: 1 }
    claim: value <= minimum_upper
---
id: wall-outside-cones
source: Section 2.3
aliases: [property 2]
rests_on: [wall-cone-probability]
forall:
  N: { int: [1, 50], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  r: { real: [delta, 1] }
  place: { choices: [random, cone-boundary, mixed, span] }
let:
  alpha: 1 / log2(1 / delta)
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: place, radius: r }
given: correlation <= kappa
claim:
  - wall == 2 * r^(1 + alpha)
  - wall >= nemirovski
cases: 200
controls:
  - name: inside the cones too
    given: []
  - name: inside the ball of radius delta too
    forall:
      r: { real: [delta / 2, delta] }
---
id: wall-sketch-depth
source: Section 2.3
forall:
  d: { int: [2, 1e18], scale: log }
  C: { real: [1, 100], scale: log }
  delta: { real: [1e-9, 1], scale: log }
let:
  kappa: C * sqrt(ln(d) / d)
  N: d^(1/3) / delta^(2/3) / (4 * C^2 * ln(d))^(1/3)
  M: sqrt(d) / (4 * C^2 * ln(d))^(1/4)
claim:
  - N^(3/2) == 1 / (2 * delta * kappa)
  - M^(3/2) == 1 / (2 * sqrt(M / d) * kappa)
cases: 20
controls:
  - name: depth d to the power 0.51
    let:
      M: d^0.51 / (4 * C^2 * ln(d))^(1/4)
---
id: wall-sketch-radius-repaired
source: Section 2.3
repairs: wall-sketch-radius
forall:
  N: { int: [4, 1e12], scale: log }
  a: { real: [1 / sqrt(N), 1/2], scale: log }
claim: a <= wall_delta(a) <= a * log2(sqrt(N))
cases: 500
controls:
  - name: with no logarithm
    claim: wall_delta(a) <= 2 * a
---
id: wall-sketch-radius
source: Section 2.3
forall:
  N: { int: [9, 1000], scale: log }
  d: { int: [1000 * N, 1e15], scale: log }
let:
  C: 12
  kappa: sqrt(C * ln(d) / d)
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: sqrt(N / d), point: optimum }
claim: wall <= -1 / sqrt(N)
expect: refuted
fault: notation
---
id: wall-stops-leaks
source: Section 2.3
rests_on: [wall-hides-later-vectors, wall-covers-later-levels]
forall:
  played: { values: [3, 1000] }
let:
  N: 1000
  d: 3e11
  Q: 30
  rho: 0.1
  C: 12 + 4 * ln(Q / rho) / ln(d)
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  gamma: 2 * delta * kappa
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: game
  with: { dim: d, rounds: N, queries: Q, kappa: kappa, delta: delta, gamma: gamma, player: probe, form: fixed, played: played }
claim: leaks == 0
cases: { quick: 2, full: 20 }
recheck: 1000000
controls:
  - name: levels eight times as close, and no wall
    forall:
      played: { values: [3] }
    with: { gamma: gamma / 8, function: nemirovski }
---
id: wall-subgradient
source: Section 2.3
forall:
  N: { int: [1, 12], scale: log }
  d: { int: [N + 1, 30] }
  kappa: { real: [1e-4, 2], scale: log }
  delta: { real: [1e-3, 0.999] }
  gamma: { real: [0, 2 * kappa * delta] }
  g: { choices: [wall, nemirovski, shielded] }
  start: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  goal: { choices: [origin, optimum, minimiser, random, span, near-span, vector, cone-boundary, mixed] }
  r: { values: [1, delta, delta / 2] }
  step: { real: [1e-3, 1], scale: log }
run:
  experiment: wall-pair
  with:
    dim: d
    vectors: N
    kappa: kappa
    delta: delta
    gamma: gamma
    space: dense
    function: g
    point: start
    radius: r
    towards: goal
    step: step
claim: second >= first + rise
cases: 600
controls:
  - name: a gradient one per cent too long
    claim: second >= first + 1.01 * rise
---
id: wall-support-at-optimum
source: Lemma 2, proof
forall:
  N: { int: [1, 100], scale: log }
  kappa: { real: [1e-9, 2], scale: log }
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: 1/2, point: optimum }
claim: support <= kappa * sqrt(N)
cases: 40
controls:
  - name: one per cent less
    claim: support <= 0.99 * kappa * sqrt(N)
---
id: wall-tangent-plane
source: Lemma 2, proof
forall:
  alpha: { real: [0, 1] }
  r: { real: [1e-9, 1], scale: log } # ‖y‖
  p: { real: [-r, r] } # y·x
let:
  plane: 2 * r^(1 + alpha) + 2 * (1 + alpha) * (p - r^2) / r^(1 - alpha)
claim: plane == -2 * alpha * r^(1 + alpha) + 2 * (1 + alpha) * p / r^(1 - alpha)
cases: 50
controls:
  - name: without the factor alpha
    claim: plane == -2 * r^(1 + alpha) + 2 * (1 + alpha) * p / r^(1 - alpha)
---
id: wall-value-at-optimum
source: Lemma 2
aliases: [Lemma 1 wall value, lemma-1-wall-value, property 1]
rests_on: [wall-tangent-plane, wall-support-at-optimum, wall-bound-at-optimum, wall-closing-inequality]
forall:
  N: { int: [5, 1000], scale: log }
  d: { int: [1000 * N, 1e15], scale: log }
  C: { real: [12, 40] }
let:
  kappa: sqrt(C * ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume:
  - 1 / log2(1 / delta) <= 1
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim:
  - wall <= -1 / sqrt(N)
controls:
  - name: twice as low
    claim: wall <= -2 / sqrt(N)
---
id: wall-value-dense
source: Lemma 2
rests_on: [wall-bound-at-optimum, wall-closing-inequality]
forall:
  d: { int: [10, 1e5], scale: log }
  N: { int: [5, "min(d - 1, sqrt(3e6 / d))"], scale: log }
  kappa: { real: [1e-6, (1/2 - 1 / sqrt(N)) / (4 * sqrt(N))], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum, space: dense }
claim: wall <= -1 / sqrt(N)
cases: 40
recheck: 64
controls:
  - name: twice as low
    forall:
      d: { int: [10, 100] }
    claim: wall <= -2 / sqrt(N)
---
id: wall-value-exact
source: Lemma 2
sharpens: wall-value-at-optimum
forall:
  N: { int: [1, 300], scale: log }
  kappa: { real: [1e-9, 1], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
assume: kappa * sqrt(N) <= delta
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall == -1 / sqrt(N) - (3 - alpha) * kappa * sqrt(N)
cases: 60
controls:
  - name: the conclusion of Lemma 2 up to alpha = 4
    forall:
      kappa: { real: [1/4 / sqrt(N), 1 / sqrt(N)] }
    assume: alpha <= 4
    claim: wall <= -1 / sqrt(N)
---
id: wall-value-main-text
source: Lemma 2
rests_on: [wall-bound-at-optimum, wall-closing-inequality]
forall:
  N: { int: [1, 1000], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  C: { real: [1e-3, 1000], scale: log }
let:
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume: 1 / log2(1 / delta) <= 1
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall <= -1 / sqrt(N)
controls:
  - name: 1 in place of 4 in the equation for delta
    let:
      delta: wall_delta(kappa * sqrt(N) + 1 / sqrt(N))
---
id: choice-of-exponent-repaired
source: Theorem 4, proof
repairs: choice-of-exponent
forall:
  eta: { real: [0, 1000] }
let:
  p: max(1, (eta - 12) / 9)
claim: exp(2 * eta / (3 * (3 * p + 4))) <= 8
controls:
  - name: within 7 times
    claim: exp(2 * eta / (3 * (3 * p + 4))) <= 7
---
id: choice-of-exponent
source: Theorem 4, proof
forall:
  d: { int: [1, 1e15], scale: log }
  eps: { real: [1e-9, 1/2], scale: log }
let:
  p: (ln(d / eps^2) / 3 - 4) / 3
claim: p >= 1
expect: refuted
fault: step
---
id: density-ratio-is-strict-repaired
source: Lemma 23, proof
repairs: density-ratio-is-strict
forall:
  t: { real: [-1, 1] }
  s: { real: [0.001, 0.25] }
claim:
  - t - s^2 / 2 <= 1
  - exp(t - s^2 / 2) <= 3
controls:
  - name: below 2.7
    claim: exp(t - s^2 / 2) <= 2.7
---
id: density-ratio-is-strict
source: Lemma 23, proof
forall:
  t: { real: [-1, 1] }
  s: { real: [0.001, 0.25] }
claim: t - s^2 / 2 <= abs(t) < 1
expect: refuted
fault: notation
---
id: descent-chain-repaired
source: Theorem 24, proof
repairs: descent-chain
rests_on: [penalty-curvature-repaired]
forall:
  G: { real: [2/3, 100], scale: log }
  E: { real: [0, 1/6] }
let:
  change: -(1 - 9/48 - 1/2) * G^2 + (1/2 + 9/48) * E^2
claim: change <= -1/9
controls:
  - name: an eighth
    claim: change <= -1/8
---
id: descent-chain-total-repaired
source: Theorem 24, proof
repairs: descent-chain-total
claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 <= -1/3
controls:
  - name: at most −3/8
    claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 <= -3/8
---
id: descent-chain-total
source: Theorem 24, proof
claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 == -1/3
expect: refuted
fault: notation
---
id: descent-chain
source: Theorem 24, proof
forall:
  G: { real: [2/3, 100], scale: log }
  E: { real: [0, 1/6] }
let:
  change: -7/8 * G^2 + 1/2 * G^2 + (1/2 + 1/8) * E^2
claim: change <= -7/8 * (2/3)^2 + 5/8 * (1/6)^2
expect: refuted
fault: step
---
id: descent-curvature-sum
source: Theorem 24, proof
forall:
  d: { int: [1, 1e15], scale: log }
  p: { real: [1, 1e6], scale: log }
  eps: { real: [1e-30, 6], scale: log }
claim:
  - 1 / (8 * sqrt(ln(60 / eps)) * sqrt(d)) + 5 <= 6
  - 6 / (48 * p) <= 1/8
controls:
  - name: h/9
    claim: 6 / (48 * p) <= 1/9
---
id: descent-decrease-survives
source: Theorem 24, proof
sharpens: descent-chain-repaired
rests_on: [penalty-curvature-repaired]
forall:
  D: { real: [5/6, 100], scale: log }
  E: { real: [0, 1/6] }
claim: D * ((1 - 9 / (2 * 48)) * D - E) >= 1/3
controls:
  - name: a half
    claim: D * ((1 - 9 / (2 * 48)) * D - E) >= 1/2
---
id: descent-field-length
source: Theorem 24, proof
forall:
  eps: { real: [0, 60] }
assume: 5 * eps / 6 < eps / 6 + 1
claim: eps / 6 + 1 <= 4/3
controls:
  - name: 6/5 in place of 4/3
    claim: eps / 6 + 1 <= 6/5
---
id: descent-pull-at-the-rim
source: Theorem 24, proof
forall:
  p: { real: [1, 1e6], scale: log }
claim: 4 * (1 - 1 / (3 * p))^(p + 1) >= 4/3
controls:
  - name: 1.8 in place of 4/3
    claim: 4 * (1 - 1 / (3 * p))^(p + 1) >= 1.8
---
id: descent-step-budget
source: Theorem 24, proof
let:
  fall: 1/48 / 3
  range: (1 + 4) * 2
claim:
  - fall == 1/144
  - range == 10
  - range / fall == 1440
controls:
  - name: the fall that the printed chain gives
    let: { fall: 1/48 * 43/288 }
---
id: descent-step-is-short
source: Theorem 24, proof
forall:
  p: { real: [1, 1e6], scale: log }
  d: { int: [1, 1e15], scale: log }
let:
  h: 1 / (48 * p * sqrt(d))
claim:
  - 4 * h <= 1
  - 4/3 * h <= 1 / (3 * p)
controls:
  - name: 3 in place of 48
    let: { h: 1 / (3 * p * sqrt(d)) }
---
id: descent-stopping-rule
source: Theorem 24, proof
let:
  stop: 5/6
claim:
  - stop - 1/6 >= 2/3
  - stop + 1/6 <= 1
controls:
  - name: stopping at 6/7
    let: { stop: 6/7 }
---
id: exponents-in-the-work
source: Theorem 4, proof
forall:
  p: { real: [1, 1000], scale: log }
let:
  eta: 3 * (3 * p + 4)
  c: 64 * (eta - 12)^2 / 81
claim:
  - (p + 1) / 2 == eta / 18 - 1/6
  - p + 2 == eta / 9 + 2/3
  - p^2 / c == 1/64
controls:
  - name: 13 in place of 12
    let: { c: 64 * (eta - 13)^2 / 81 }
---
id: failure-budget
source: Theorem 4, proof
forall:
  eta: { real: [21, 1e6], scale: log }
claim: 1 + 12 * ln(eta) / eta <= 3
controls:
  - name: within twice
    claim: 1 + 12 * ln(eta) / eta <= 2
---
id: field-concentration
source: Lemma 9, proof
rests_on: [Lemma 23, one-sample-error]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  N: { int: [1, 1000], scale: log }
  eta: { real: [0.05, 0.999999] }
  rate: { real: [0.05, 0.9] }
let:
  t: sqrt(2 * ln(2 / rate) / N)
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta }
claim: point_error < 2 * exp(-1 / (2 * eta^2)) + 4 * t
probability:
  fails_at_most: rate
  trials: { quick: 100, full: 1000 }
cases: { quick: 8, full: 80 }
recheck: 200
controls:
  - name: t/4 in place of 4t
    forall: { function: { choices: [l2-norm] }, d: { values: [8] }, N: { values: [16] }, eta: { values: [0.2] }, rate: { values: [0.1] } }
    claim: point_error < 2 * exp(-1 / (2 * eta^2)) + t / 4
---
id: field-is-scalar-repaired
source: Lemma 9
repairs: field-is-scalar
forall:
  d: { int: [1, 16] }
run:
  experiment: sampled-field
  with: { function: l2-norm, dim: d, samples: 4, eta: 1/2 }
claim: components == d
cases: 16
controls:
  - name: one component fewer
    claim: components == d - 1
---
id: field-is-scalar
source: Lemma 9
forall:
  d: { int: [1, 16] }
run:
  experiment: sampled-field
  with: { function: l2-norm, dim: d, samples: 4, eta: 1/2 }
claim: components == 1
cases: 16
expect: refuted
fault: notation
---
id: framework-hypothesis-is-met
source: Theorem 4, proof
forall:
  d: { int: [1, 1e15], scale: log }
  p: { real: [1, 100], scale: log }
  eps: { real: [1e-30, 1], scale: log }
let:
  inner: eps / sqrt(d) / (8 * sqrt(ln(60 / eps)))
  omega: 4 * 80^p / inner^(p + 1)
claim: eps <= omega / 80000
controls:
  - name: ε up to 2LR
    forall: { eps: { real: [1e-30, 2], scale: log } }
---
id: gravity-beats-descent
source: Section 1.1
forall:
  d: { int: [2, 1e15], scale: log }
  m: { real: [1, 1e9], scale: log }
claim: (ln(m) + ln(ln(d)) / 2) / ln(d) + 1/2 <= m^2
controls:
  - name: without the logarithm, from ε = 1/√d on
    claim: ln(m) + ln(d) / 2 <= m^2
---
id: inner-radius-in-the-proof-repaired
source: Theorem 4, proof
repairs: inner-radius-in-the-proof
forall:
  p: { real: [1, 1000], scale: log }
claim: 8^(2 * (p + 1) / (3 * p + 4)) < 4
controls:
  - name: less than 3.9
    claim: 8^(2 * (p + 1) / (3 * p + 4)) < 3.9
---
id: inner-radius-in-the-proof
source: Theorem 4, proof
forall:
  eps: { real: [1e-30, 1], scale: log }
let:
  eta: 1 / (2 * sqrt(ln(60 / eps)))
claim: 1 / sqrt(ln(60 / eps)) <= eta / 4
expect: refuted
fault: notation
---
id: inner-radius-of-the-field
source: Lemma 9
forall:
  eps: { real: [1e-30, 1], scale: log }
let:
  asked: eps / 6
claim:
  - 1 / (2 * sqrt(ln(10 / eps))) / 4 == 1 / (8 * sqrt(ln(10 / eps)))
  - 1 / (2 * sqrt(ln(10 / asked))) / 4 == 1 / (8 * sqrt(ln(60 / eps)))
cases: 50
controls:
  - name: the accuracy ε/5
    let: { asked: eps / 5 }
---
id: iteration-count-exponents
source: Theorem 4, proof
rests_on: [Theorem 7]
forall:
  p: { real: [1, 1000], scale: log }
let:
  decay: 2 + 3 * p / 2
  of_ratio: (p + 1) / (3 * p + 4)
  of_inverse: 2 / (3 * p + 4)
claim:
  - p + 2 - decay * 2 * (p + 2) / (3 * p + 4) == 0
  - (p + 1) / 2 - decay * of_ratio == 0
  - -(p + 1) + decay * (2 * of_ratio + of_inverse) == 1
controls:
  - name: without the last factor
    let: { of_inverse: 0 }
---
id: iteration-count-simplified
source: Theorem 4, proof
forall:
  u: { real: [1, 1e6], scale: log }
  w: { real: [0, 1] }
claim: exp(-1) * exp(5 * w / 2) * exp(-w * ln(u) / u) <= 5
controls:
  - name: within 4 times
    claim: exp(-1) * exp(5 * w / 2) * exp(-w * ln(u) / u) <= 4
---
id: iteration-count
source: Theorem 4, proof
rests_on: [Theorem 7]
forall:
  p: { real: [1, 1000], scale: log }
claim: (ln(32 * 4 * 8) + p * ln(40 * 8)) * 2 / (3 * p + 4) <= ln(50)
controls:
  - name: below 45
    claim: (ln(32 * 4 * 8) + p * ln(40 * 8)) * 2 / (3 * p + 4) <= ln(45)
---
id: jacobian-constant
source: Lemma 23, proof
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-9, 1], scale: log }
claim: 1 + 9 * (sqrt(d) + 1 / eta) <= 20 * sqrt(d) / eta
controls:
  - name: 18 in place of 20
    claim: 1 + 9 * (sqrt(d) + 1 / eta) <= 18 * sqrt(d) / eta
---
id: jacobian-terms
source: Lemma 23, proof
forall:
  m: { real: [2, 1e12], scale: log }
  eta: { real: [0, 1] }
claim: exp(1) * (m + eta / 4) + 2 * exp(1) * m <= 1 + 9 * m
controls:
  - name: 8 in place of 9
    claim: exp(1) * (m + eta / 4) + 2 * exp(1) * m <= 1 + 8 * m
---
id: line-search-is-one-round-repaired
source: Theorem 4, proof
repairs: line-search-is-one-round
rests_on: [Theorem 19]
forall:
  d: { int: [1, 3] }
  p: { int: [1, 2] }
  eps: { real: [0.01, 1/2], scale: log }
let:
  c: 150 * p^2
  inner: eps / sqrt(d) / (8 * sqrt(ln(60 * 1e20 * p^2 / eps)))
  omega: 4 * (64 * c)^p / inner^(p + 1)
  calls: (6 + log2(1500 * 64 * c^2 * (c + 1) * omega / eps))^2
run:
  experiment: printed-method
  with: { dim: d, accuracy: eps, radius: eps / sqrt(d), exponent: p, limit: 3 }
claim: depth <= iterations * calls
precision: 256
cases: { quick: 4, full: 40 }
controls:
  - name: fifty rounds
    forall: { d: { values: [1] }, p: { values: [1] }, eps: { values: [1/2] } }
    claim: depth <= iterations * 50
---
id: line-search-is-one-round
source: Theorem 4, proof
forall:
  d: { int: [1, 3] }
  eps: { values: [1/2, 1/10] }
run:
  experiment: printed-method
  with: { dim: d, accuracy: eps, radius: eps / sqrt(d), exponent: 1, limit: 3 }
claim: depth <= iterations
precision: 192
cases: 4
expect: refuted
fault: step
---
id: minimization-depth-and-work
source: Theorem 4
rests_on:
  - Theorem 7
  - Theorem 24
  - iteration-count
  - work-exponents
  - choice-of-exponent
  - inner-radius-in-the-proof
  - line-search-is-one-round
  - smoothing-leaves-room
  - smoothed-minimiser-is-near
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 100], scale: log }
  inverse: { real: [4, 34], scale: log }
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - depth <= 10 * d^(1/3) * inverse^(2/3)
  - work <= 100 * d^(4/3) * inverse^(8/3)
cases: { quick: 12, full: 300 }
recheck: 1000000000
controls:
  - name: 4 in place of 10
    forall: { d: { int: [1, 4] }, inverse: { real: [4, 8] } }
    claim: depth <= 4 * d^(1/3) * inverse^(2/3)
---
id: minimization-is-accurate-repaired
source: Theorem 4
repairs: minimization-is-accurate
rests_on: [Theorem 7, Lemma 8, Lemma 9, Theorem 24]
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 64], scale: log }
  R: { real: [1e-12, 1e12], scale: log }
  inverse: { real: [0.5, 12], scale: log }
  reach: { values: [1e-6, 0.3, 1] }
let:
  eps: R / inverse
  nu: 1/10
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: eps, radius: R, reach: reach }
claim: gap <= eps
probability:
  fails_at_most: nu
  trials: { quick: 44, full: 100 }
cases: { quick: 12, full: 120 }
recheck: 1000000000
controls:
  - name: a minimiser three radii away
    probability: { fails_at_most: nu, trials: 12 }
    forall: { problem: { choices: [l2-norm] }, d: { values: [1] }, inverse: { values: [4] }, reach: { values: [3] } }
---
id: minimization-is-accurate
source: Theorem 4
forall:
  d: { int: [4, 16] }
  eps: { values: [0.2] }
  nu: { values: [0.1] }
run:
  experiment: minimize
  with: { problem: hidden-well, dim: d, accuracy: eps }
claim: gap <= eps
probability:
  fails_at_most: nu
  trials: 12
cases: 2
expect: refuted
fault: notation
---
id: minimization-of-hard-functions
source: Theorem 4
rests_on: [minimization-is-accurate-repaired]
forall:
  problem: { choices: [nemirovski, shielded] }
  d: { int: [2, 12] }
  inverse: { real: [4, 8] }
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: 1 / inverse }
claim: gap <= 1 / inverse
cases: { quick: 4, full: 80 }
recheck: 1000000000
controls:
  - name: a thousandth of ε
    forall: { problem: { choices: [nemirovski] }, d: { int: [2, 4] }, inverse: { values: [4] } }
    claim: gap <= 1 / (1000 * inverse)
---
id: net-size
source: Lemma 9, proof
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-9, 1], scale: log }
claim: d * ln(9 * sqrt(d)) + d / (2 * eta^2) <= d * ln(81 * d) / eta^2
controls:
  - name: 14 in place of 81
    claim: d * ln(9 * sqrt(d)) + d / (2 * eta^2) <= d * ln(14 * d) / eta^2
---
id: net-transfer
source: Lemma 9, proof
rests_on: [Lemma 8, Lemma 23]
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-6, 1], scale: log }
let:
  mesh: eta / 4 / (3 * sqrt(d))
  of_field: mesh * 20 * sqrt(d) / eta
claim:
  - mesh <= 1
  - of_field <= 2
  - 2 + mesh + of_field <= 5
controls:
  - name: 1.6 in place of 2
    claim: of_field <= 1.6
---
id: new-depth-beats-the-others
source: Section 1.2
rests_on: [Theorem 4]
forall:
  a: { real: [1/4, 1] }
assume: 1/4 < a < 1
let:
  new: 1/3 + 2 * a / 3
claim:
  - new < 2 * a
  - new < 1/4 + a
  - new < 1
controls:
  - name: at ε = 1/d too
    forall: { a: { real: [1/2, 1] } }
    assume: []
  - name: at ε = d^(−1/4) too
    forall: { a: { real: [1/4, 1/2] } }
    assume: []
---
id: one-sample-bias-observed
source: Lemma 23
forall:
  d: { int: [1, 32], scale: log }
  eta: { real: [0.3, 0.999999] }
run:
  experiment: sampled-field
  with: { function: linear, dim: d, samples: 20000, eta: eta }
claim: point_error <= 2 * exp(-1 / (2 * eta^2))
cases: 20
recheck: 1000
controls:
  - name: a fortieth of it
    forall: { d: { values: [1] }, eta: { values: [0.99] } }
    claim: point_error <= exp(-1 / (2 * eta^2)) / 20
---
id: one-sample-bias
source: Lemma 23
rests_on: [sample-norm-tail, sample-slab-tail]
forall:
  d: { int: [1, 2000], scale: log }
  eta: { real: [0.03, 0.999999] }
  share: { real: [0, 1] }
run:
  experiment: sample-tails
  with: { dim: d, eta: eta, step: share * eta / 4 }
claim: norm_tail + slab_tail <= 2 * exp(-1 / (2 * eta^2))
cases: 100
controls:
  - name: a tenth of it
    claim: norm_tail + slab_tail <= exp(-1 / (2 * eta^2)) / 5
---
id: one-sample-error
source: Lemma 9, proof
rests_on: [Lemma 8, Lemma 23]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  eta: { real: [0.05, 0.999999] }
  t: { real: [0, 3] }
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: 1, eta: eta, distance: t }
claim: worst_error <= 4
controls:
  - name: at most L
    claim: worst_error <= 1
---
id: one-sample-jacobian
source: Lemma 23
rests_on: [jacobian-terms, jacobian-constant]
forall:
  d: { int: [1, 512], scale: log }
  eta: { real: [0.01, 0.999999], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  share: { real: [0, 1] }
  a: { real: [-1, 1] }
  b: { real: [0, 1.1] }
let:
  reach: b * (sqrt(d) + 1 / eta)
run:
  experiment: one-sample
  with: { dim: d, eta: eta, radius: r, step: share * eta / 4, along: a * reach, across: sqrt(1 - a^2) * reach }
claim: jacobian <= 20 * sqrt(d) / (r * eta)
controls:
  - name: 2 in place of 20
    forall: { d: { values: [4] }, eta: { values: [0.9] }, share: { values: [1] }, a: { values: [1] } }
    claim: jacobian <= 2 * sqrt(d) / (r * eta)
---
id: one-sample-length
source: Lemma 23
rests_on: [density-ratio-is-strict]
forall:
  d: { int: [1, 512], scale: log }
  eta: { real: [0.01, 0.999999], scale: log }
  share: { real: [0, 1] }
  a: { real: [-1, 1] }
  b: { real: [0, 1.1] }
let:
  reach: b * (sqrt(d) + 1 / eta)
run:
  experiment: one-sample
  with: { dim: d, eta: eta, step: share * eta / 4, along: a * reach, across: sqrt(1 - a^2) * reach }
claim: length <= 3
controls:
  - name: no more than 1.4
    forall: { d: { values: [4] }, eta: { values: [0.9] }, share: { values: [1] }, a: { values: [1] } }
    claim: length <= 1.4
---
id: overview-iteration-count-repaired
source: Section 3.2
repairs: overview-iteration-count
forall:
  p: { real: [1, 1000], scale: log }
let:
  of_d: (p + 1) / (3 * p + 4)
  of_eps: -(2 * p + 4) / (3 * p + 4)
claim:
  - (p + 1) / 2 - (3 * p + 4) / 2 * of_d == 0
  - -(p + 1) - (3 * p + 4) / 2 * of_eps == 1
controls:
  - name: the limit −2/3
    let: { of_eps: -2/3 }
---
id: overview-iteration-count
source: Section 3.2
forall:
  p: { real: [1, 1000], scale: log }
let:
  of_d: (p + 1) / (3 * p + 4)
  of_eps: (-2 * p - 2) / (3 * p + 4)
claim:
  - (p + 1) / 2 - (3 * p + 4) / 2 * of_d == 0
  - -(p + 1) - (3 * p + 4) / 2 * of_eps == 1
expect: refuted
fault: notation
---
id: penalty-curvature-repaired
source: Theorem 24, proof
repairs: penalty-curvature
rests_on: [Lemma 8]
forall:
  p: { real: [1, 1e6], scale: log }
  eps: { real: [1e-30, 6], scale: log }
let:
  r: 8 * sqrt(ln(60 / eps))
claim: 1 / r + 4 * (p + 1) <= 9 * p
controls:
  - name: 8 in place of 9
    claim: 1 / r + 4 * (p + 1) <= 8 * p
---
id: penalty-curvature
source: Theorem 24, proof
forall:
  d: { int: [1, 1e6], scale: log }
  p: { real: [1, 100], scale: log }
  s: { real: [0, 1] }
claim: 4 * (p + 1) * s^p <= 5 * sqrt(d)
expect: refuted
fault: step
---
id: printed-method-is-accurate
source: Theorem 4, proof
rests_on: [Theorem 7, Lemma 8, iteration-count, iteration-count-exponents, framework-hypothesis-is-met]
forall:
  d: { int: [1, 3] }
  p: { values: [1, 2] }
  inverse: { real: [2, 4] }
let:
  eps: 1 / inverse
  half: eps / 2
  delta: half / (1e20 * p^2)
  K: (d * ln(60 / delta) / half^2)^((p + 1) / (3 * p + 4)) * half^(-2 / (3 * p + 4))
run:
  experiment: printed-method
  with: { dim: d, accuracy: half, radius: half / sqrt(d), exponent: p }
claim:
  - gap <= eps
  - iterations <= 50 * K
precision: 192
cases: { quick: 1, full: 16 }
recheck: 1000
controls:
  - name: three iterations
    forall: { d: { values: [1] }, p: { values: [1] }, inverse: { values: [2] } }
    with: { limit: 3 }
---
id: proximal-descent-decrease
source: Theorem 24, proof
rests_on: [descent-decrease-survives]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.05, 1.4], scale: log }
  t: { real: [1, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
given: steps >= 1
claim: least_decrease >= eps^2 / 3
cases: 50
recheck: 64
controls:
  - name: 0.6 in place of 1/3
    forall: { function: { choices: [linear] }, field: { choices: [overstated] }, d: { values: [1] } }
    claim: least_decrease >= 0.6 * eps^2
---
id: proximal-descent-from-samples
source: Theorem 24
rests_on: [Lemma 9, proximal-descent-is-accurate]
forall:
  d: { int: [1, 2] }
  function: { choices: [absolute, hinge, l2-norm, l1-norm] }
  p: { real: [1, 2] }
  inverse: { real: [0.85, 1.3] }
  t: { real: [1.5, 4] }
let:
  eps: 1 / inverse
  delta: 0.49
run:
  experiment: proximal-descent
  with: { function: function, field: sampled, dim: d, exponent: p, accuracy: eps, distance: t, failure: delta }
claim:
  - residual <= eps
  - field_error <= eps / 6
  - depth == 1
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 30 }
cases: { quick: 4, full: 30 }
recheck: 1000000000
controls:
  - name: ten samples
    with: { samples: 10, distance: 0, accuracy: 1/2 }
    let: { eps: 1/2 }
    probability: { fails_at_most: 0.1, trials: 60 }
---
id: proximal-descent-is-accurate
source: Theorem 24
rests_on: [Lemma 8, Lemma 9, proximal-descent-stays-inside, descent-stopping-rule]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [understated, overstated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.02, 6], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, radius: r, distance: t }
claim: residual <= eps
cases: 80
recheck: 64
controls:
  - name: 0.99ε
    forall: { function: { choices: [linear] }, field: { choices: [understated] }, d: { values: [1] } }
    claim: residual <= 0.99 * eps
---
id: proximal-descent-stays-inside
source: Theorem 24, proof
rests_on: [descent-field-length, descent-step-is-short, descent-pull-at-the-rim]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 4] }
  p: { real: [1, 12], scale: log }
  eps: { real: [0.05, 6], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
claim: farthest <= 1
cases: 60
recheck: 64
controls:
  - name: within 0.8 of it
    claim: farthest <= 0.8
---
id: proximal-descent-step-count
source: Theorem 24
rests_on: [Lemma 8, proximal-descent-decrease, penalty-curvature, descent-chain, descent-step-budget]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.02, 6], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
claim:
  - steps <= 1440 * p * sqrt(d) / eps^2
  - total_decrease <= 10
cases: 60
recheck: 64
controls:
  - name: 10 in place of 1440
    forall: { function: { choices: [linear] }, d: { values: [1] }, eps: { real: [0.5, 1.4] } }
    claim: steps <= 10 * p * sqrt(d) / eps^2
---
id: sample-norm-tail
source: Lemma 23, proof
rests_on: [sample-norm-threshold]
forall:
  d: { int: [1, 2000], scale: log }
  eta: { real: [0.03, 0.999999] }
  share: { real: [0, 1] }
run:
  experiment: sample-tails
  with: { dim: d, eta: eta, step: share * eta / 4 }
claim: norm_tail <= exp(-1 / (2 * eta^2))
cases: 100
controls:
  - name: an eighth of it
    claim: norm_tail <= exp(-1 / (2 * eta^2)) / 8
---
id: sample-norm-threshold
source: Lemma 23, proof
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [0, 1] }
  share: { real: [0, 1] }
let:
  s: share * eta / 4
claim: s^2 * eta / sqrt(d) + sqrt(2 + 4 * s^2 / d) <= 2
controls:
  - name: a ball of radius 0.6ηr
    let: { s: 0.6 * share * eta }
---
id: sample-slab-tail
source: Lemma 23, proof
rests_on: [slab-threshold]
forall:
  s: { real: [0.0075, 0.25] }
run:
  experiment: sample-tails
  with: { dim: 1, eta: 4 * s, step: s }
claim: slab_tail <= exp(-1 / (32 * s^2))
controls:
  - name: a twelfth of it
    claim: slab_tail <= exp(-1 / (32 * s^2)) / 12
---
id: slab-threshold
source: Lemma 23, proof
forall:
  s: { real: [0, 0.25] }
claim: 1/2 - s^2 >= 1/4
controls:
  - name: by 0.44
    claim: 1/2 - s^2 >= 0.44
---
id: smoothed-minimiser-is-near-repaired
source: Theorem 4, proof
repairs: smoothed-minimiser-is-near
rests_on: [Lemma 8]
forall:
  b: { real: [1e-6, 1], scale: log }
  r: { real: [0.001, 1], scale: log }
  tau: { real: [0.001, 1], scale: log }
run:
  experiment: smoothed-minimiser
  with: { shallow: b, rounding: tau, radius: r, penalty: 1 }
claim: distance <= 1 + 2 * r
cases: 60
controls:
  - name: no penalty
    with: { penalty: 0 }
---
id: smoothed-minimiser-is-near
source: Theorem 4, proof
forall:
  b: { real: [1e-6, 1/2], scale: log }
  eps: { real: [0.001, 1], scale: log }
  tau: { real: [0.001, 1], scale: log }
run:
  experiment: smoothed-minimiser
  with: { shallow: b, rounding: tau, radius: eps }
claim: distance <= 1
cases: 40
expect: refuted
fault: step
---
id: smoothing-baseline
source: Section 3
rests_on: [Lemma 8]
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 200], scale: log }
  inverse: { real: [4, 30], scale: log }
run:
  experiment: minimize
  with: { method: smoothing, problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - depth <= 4 * d^(1/4) * inverse
cases: { quick: 24, full: 400 }
recheck: 1000
controls:
  - name: a constant of 3.5
    forall: { d: { int: [1, 4] }, inverse: { real: [4, 8] } }
    claim: depth <= 3.5 * d^(1/4) * inverse
---
id: smoothing-beats-descent
source: Section 1.2
forall:
  a: { real: [0, 2] }
let:
  crossover: 1/2
claim:
  - 1/4 + a < 2 * a or 2 * a <= crossover
  - 1/4 + a >= 2 * a or 2 * a > crossover
controls:
  - name: a crossover at d^(1/3)
    let: { crossover: 1/3 }
---
id: smoothing-curvature-constant
source: Lemma 8, proof
sharpens: smoothing-is-smooth
forall:
  function: { choices: [absolute, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 64], scale: log }
  r: { real: [1e-3, 1e3], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim:
  - max(greatest_curvature, -least_curvature) <= sqrt(2 / pi) / r
  - sqrt(2 / pi) <= 1
cases: 60
controls:
  - name: a constant of 0.797
    claim: greatest_curvature <= 0.797 / r
---
id: smoothing-is-close
source: Lemma 8
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, cosine, l2-norm] }
  d: { int: [1, 2000], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: abs(excess) <= sqrt(d) * r
cases: 100
controls:
  - name: one dimension fewer
    forall: { function: { choices: [l2-norm] }, d: { int: [2, 2000], scale: log } }
    claim: abs(excess) <= sqrt(d - 1) * r
---
id: smoothing-is-convex-repaired
source: Lemma 8
repairs: smoothing-is-convex
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 5] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: least_curvature >= 0
cases: 60
controls:
  - name: strongly convex
    forall: { function: { choices: [l2-norm] } }
    claim: least_curvature >= 1 / (1000 * r)
---
id: smoothing-is-convex
source: Lemma 8
forall:
  function: { choices: [cosine] }
  d: { int: [1, 64], scale: log }
  r: { real: [0.01, 2], scale: log }
  offset: { real: [0, 10] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: offset / r }
claim: least_curvature >= 0
expect: refuted
fault: notation
---
id: smoothing-is-lipschitz
source: Lemma 8
forall:
  function: { choices: [absolute, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 256], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 30] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: slope <= 1
cases: 60
controls:
  - name: a thousandth less
    claim: slope <= 0.999
---
id: smoothing-is-smooth
source: Lemma 8
rests_on: [smoothing-curvature-constant]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 256], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: greatest_curvature <= 1 / r
cases: 100
controls:
  - name: three quarters of it
    claim: greatest_curvature <= 0.75 / r
---
id: smoothing-leaves-room-repaired
source: Theorem 4, proof
repairs: smoothing-leaves-room
rests_on: [Lemma 8]
forall:
  function: { choices: [absolute, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  distance: { real: [0, 1.5] }
let:
  r: 1 / (2 * sqrt(d))
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: distance / r }
given: smoothed_rise <= 1/2
claim: rise <= 1
cases: 60
controls:
  - name: the printed r
    forall: { d: { values: [1] } }
    let: { r: 1 / sqrt(d) }
---
id: smoothing-leaves-room
source: Theorem 4, proof
forall:
  function: { choices: [absolute, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  distance: { real: [0, 3] }
let:
  r: 1 / sqrt(d)
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, rounding: r / 10, distance: distance / r }
given: smoothed_rise <= 1
claim: rise <= 1
cases: 60
expect: refuted
fault: step
---
id: subgradient-baseline
source: Section 1.1
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 200], scale: log }
  inverse: { real: [1.01, 40], scale: log }
run:
  experiment: minimize
  with: { method: subgradient, problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - work <= inverse^2
cases: { quick: 40, full: 800 }
controls:
  - name: a third of ε
    forall: { d: { int: [1, 4] }, inverse: { real: [2, 8] } }
    claim: gap <= 1 / (3 * inverse)
---
id: taylor-route-depth
source: Section 3
forall:
  k: { int: [1, 50] }
  a: { real: [0, 1] }
let:
  excess: (k + 2 * a * (k + 1)) / (3 * k + 1) - (1/3 + 2 * a / 3)
claim: 3 * k * excess <= 1
controls:
  - name: down to ε = d^(−1.1)
    forall: { a: { real: [0, 1.1] } }
---
id: uniform-approximation-below-lipschitz
source: Lemma 9
rests_on: [Lemma 8, Lemma 23]
forall:
  d: { int: [1, 32], scale: log }
  function: { choices: [absolute, hinge, l2-norm, l1-norm] }
  eta: { real: [0.3, 0.4] }
let:
  delta: 0.49
  bias: 5 * exp(-1 / (2 * eta^2))
  spread: 8 * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
  N: ceil((spread / (0.99 - bias))^2)
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, distance: 1/2, starts: 2, moves: 2 }
claim: worst_error <= bias + spread / sqrt(N) < 1
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 24 }
cases: { quick: 4, full: 24 }
recheck: 1000000000
controls:
  - name: a thousandth of the bound
    forall: { d: { values: [2] }, function: { choices: [l1-norm] }, eta: { values: [0.35] } }
    with: { starts: 1, moves: 0 }
    claim: worst_error <= (bias + spread / sqrt(N)) / 1000
    probability: { fails_at_most: 0.1, trials: 12 }
---
id: uniform-approximation-in-practice
source: Lemma 9
sharpens: [uniform-approximation, uniform-approximation-below-lipschitz]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 128], scale: log }
  N: { int: [16, 500], scale: log }
  eta: { real: [0.05, 0.999999] }
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, starts: 2 }
claim: worst_error <= exp(-1 / (2 * eta^2)) / 2 + (4 + eta * sqrt(d)) / sqrt(N)
probability:
  fails_at_most: 1/10
  trials: { quick: 50, full: 400 }
cases: { quick: 6, full: 60 }
recheck: 500
controls:
  - name: an eighth of the noise term
    forall: { function: { choices: [l2-norm] }, d: { values: [8] }, N: { values: [16] }, eta: { values: [0.2] } }
    claim: worst_error <= exp(-1 / (2 * eta^2)) / 2 + (4 + eta * sqrt(d)) / (8 * sqrt(N))
---
id: uniform-approximation-sample-size
source: Lemma 9
forall:
  eps: { real: [1e-30, 1], scale: log }
  w: { real: [0, 1] }
let:
  eta: 1 / (2 * sqrt(ln(10 / eps)))
claim:
  - eta < 1
  - 5 * exp(-1 / (2 * eta^2)) / eps + 8 * sqrt((3 * w + 1) / 320) <= 1
controls:
  - name: 280 in place of 320
    claim: 5 * exp(-1 / (2 * eta^2)) / eps + 8 * sqrt((3 * w + 1) / 280) <= 1
---
id: uniform-approximation
source: Lemma 9
rests_on: [Lemma 8, Lemma 23, field-concentration, net-size, net-transfer, union-bound-radius]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 512], scale: log }
  N: { int: [1, 200], scale: log }
  eta: { real: [0.05, 0.999999] }
  delta: { real: [0.2, 0.499999] }
  r: { real: [1e-6, 1e6], scale: log }
  t: { real: [0, 3] }
let:
  bound: 5 * exp(-1 / (2 * eta^2)) + 8 / sqrt(N) * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, radius: r, distance: t }
claim: worst_error <= bound
probability:
  fails_at_most: delta
  trials: { quick: 22, full: 200 }
cases: { quick: 16, full: 100 }
recheck: 200
controls:
  - name: a twenty-fifth of the bound
    forall: { function: { choices: [absolute] }, d: { values: [1] }, N: { values: [1] }, eta: { values: [0.9] }, delta: { values: [0.2] }, t: { values: [0] } }
    claim: worst_error <= bound / 25
---
id: union-bound-radius
source: Lemma 9, proof
forall:
  d: { int: [1, 1e15], scale: log }
  delta: { real: [1e-300, 1/2], scale: log }
claim:
  - 16 * 2 * ln(81 * d) <= 64 * ln(9 * d)
  - 16 * 2 * ln(2 / delta) <= 64 * ln(1 / delta)
cases: 200
controls:
  - name: δ up to 0.51
    forall: { delta: { real: [1e-300, 0.51], scale: log } }
---
id: work-exponents
source: Theorem 4, proof
rests_on: [Theorem 24]
let:
  samples_in_d: 1
claim:
  - 1/3 + samples_in_d == 4/3
  - 2/3 + 2 == 8/3
controls:
  - name: samples that do not grow with d
    let: { samples_in_d: 0 }
