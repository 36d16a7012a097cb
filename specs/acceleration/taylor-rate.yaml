id: taylor-rate
title: Theorem 7 with the Taylor step has the rate k^(−(3p+1)/2)
source: Section C
statement: >-
  With $L_p + L = 128\gamma^2L_p/(p+1)$ and $K = (L_p+L)(p+1)/p!$, the gap is at most $\max\{\epsilon, 32 \cdot
  40^{p-1}K\|x^*\|^{p+1}/k^{(3p+1)/2}\}$ within the queries of Theorem 7. Here $L_p = R = \|x^*\| = 1$.
rests_on: [Theorem 7, Lemma 21]
untestable: The appendix hides constants and logarithms in ≲. The spec takes them from Theorem 7.
forall:
  p: { int: [1, 3] }
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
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
    frame: frame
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
cases: { quick: 4, full: 160 }
recheck: { quick: never, full: 16 }
controls:
  - name: the exponent larger by 8, at order 1
    forall:
      p: { values: [1] }
      shape: { choices: [power] }
      frame: { choices: [chain] }
      n: { values: [2] }
      share: { values: [0.01] }
      k: { values: [4] }
    claim: gap <= max(eps, 32 * 40^(p - 1) * K / k^((3 * p + 1) / 2 + 8))
    cases: 1
  - name: one iteration in place of kJ
    forall: { k: { values: [1000] }, frame: { choices: [axes] } }
    with: { iterations: 1 }
