id: acceleration-rate-exponent
title: For a power ω, the gap falls like k^(−(3p+4)/2), with no logarithm
source: Theorem 20, proof
statement: >-
  Let $\omega(s) = s^p$ and $\|x^*\| = R = 1$, and run the method with the $\delta$ of Theorem 20. After $k$ iterations the gap
  is at most $\epsilon$ or $0.51/A$, where $A = \frac34(2k/(p+2))^{(3p+4)/2}/(2^{p+2} \cdot 1.4^{p/2})$. This is the printed
  exponent, with no logarithm and with small constants. The proof is in the notes on the framework. Here $g$ is
  Nesterov's quadratic chain.
rests_on: [Lemma 15, weight-growth-sharp]
sharpens: [acceleration-rate-repaired, tunable-rate-repaired, taylor-rate, constant-weight-hypotheses-repaired]
forall:
  p: { real: [0, 2] }
  k: { int: [1, 16], scale: log }
  n: { int: [1, 2 * k], scale: log }
  stiffness: { real: [0.01, 10], scale: log }
let:
  gamma: max(1, p)
  alpha: 1 / (128 * gamma^2)
  c: 150 * gamma^2
  mu: 8 / sqrt(1 - alpha)
  A: 3/4 * (2 * k / (p + 2))^((3 * p + 4) / 2) / (2^(p + 2) * 1.4^(p / 2))
  eps: 1 / (1e4 * max(1, A))
run:
  experiment: accelerate
  with:
    frame: chain
    dim: n
    lipschitz: stiffness * n^2 / A
    power: p
    oracle: chain
    alpha: alpha
    delta: eps / (20 * mu^3 * ((1 + alpha) * c + 1))
    radius: 1
    accuracy: eps
    gamma: gamma
    threshold: c
    iterations: k
claim: gap <= 0.51 / A
precision: 128
cases: { quick: 16, full: 400 }
recheck: { quick: never, full: 16 }
controls:
  - name: a method with no momentum
    forall: { p: { values: [0] }, k: { values: [40] }, n: { values: [1] }, stiffness: { values: [10] } }
    with: { flaw: no_momentum }
    cases: 1
  - name: the exponent 2.4 for a constant ω
    forall: { p: { values: [0] }, k: { values: [40] }, n: { values: [k] }, stiffness: { values: [1] } }
    claim: gap <= 0.51 / A / k^0.4
    cases: 1
  - name: the exponent 4.5 for ω(s) = s
    forall: { p: { values: [1] }, k: { values: [56] }, n: { values: [k] }, stiffness: { values: [1/6] } }
    claim: gap <= 0.51 / A / k
    cases: 1
