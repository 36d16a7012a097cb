id: line-search-guarantee-repaired
title: The line search, for a convex function
source: Theorem 19
main: true
statement: >-
  For a convex $g$, the line search returns a short step, with $\omega(s)s \le c\delta$ and $g(y) \le g^* + \epsilon$,
  or a longer one with $\frac12 \le \lambda\omega(s) \le 1$ that meets Definition 5, after at most $6 + \log_2[(160\mu
  Rc/\delta + 9R^2/\epsilon)\,\omega(8c\mu R)]$ calls. Here $\omega(s) = b + (s/R)^p$.
rests_on: [Theorem 35, resolution-bound, resolution-final-bound, call-count-rounding-repaired]
repairs: line-search-guarantee
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 4] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [exact, adversarial, outward, inward] }
  aim: { choices: [none, high, low] }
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
    aim: aim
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
cases: { quick: 30, full: 2000 }
recheck: { quick: never, full: 16 }
controls:
  - name: 14 calls fewer
    claim: calls <= log2((160 * mu * R * c / delta + 9 * R^2 / eps) * far) - 8
  - name: no term in 1/δ
    claim: calls <= 6 + log2(9 * R^2 / eps * far)
  - name: α = 1/3
    forall:
      gamma: { values: [1] }
      p: { values: [1] }
      b: { values: [0] }
      stiffness: { values: [1e-3] }
      c: { values: [1000] }
      aim: { choices: [high] }
      alpha: { values: [1/3] }
  - name: δ = ε/R
    let: { delta: eps / R }
  - name: a function that is not convex
    forall:
      shape: { choices: [cosine] }
      frame: { choices: [axes] }
      q: { values: [2] }
      n: { values: [1] }
      stiffness: { values: [0.1] }
      b: { values: [1] }
      accuracy: { values: [1e-6] }
      p: { values: [1] }
    with: { first: R, second: R }
survivors:
  - of: pull > c * delta or gap <= eps
    room: 1e7
    because: >-
      Lemma 30 is loose by a factor of about 9c, and few searches end near the threshold of a short step.
      `short-step-is-optimal-sharp` has the true size. The second bound on δ is never the lesser one here. `long-step-bound`
      runs at that bound.
  - of: pull <= c * delta or 1/2 <= zeta <= 1
    room: 2e4
    because: A step that is not short has ζ near 3/4, whatever its length. `zeta-bracket-sharp` has the true band.
  - of: pull <= c * delta or residual <= alpha * pull + delta
    room: inf
    because: Every answer of the oracle meets Definition 5, so the first alternative is never needed.
  - of: calls <= 6 + log2((160 * mu * R * c / delta + 9 * R^2 / eps) * far)
    because: The constants stand inside a logarithm, and the count has a few calls to spare. A control takes 14 away.
