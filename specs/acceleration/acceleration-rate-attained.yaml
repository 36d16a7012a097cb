id: acceleration-rate-attained
title: On a chain of k links, the gap after k iterations is of the order k^(−(3p+4)/2)
source: Theorem 20, proof
statement: >-
  Let $\omega(s) = s^p$ and $\|x^*\| = R = 1$, and let $A$ be the bound of `acceleration-rate-exponent`. On Nesterov's
  quadratic chain of $k$ links with the smoothness $k^2/(8^pA)$, the gap after $k$ iterations is between $1/16$ and $1/4$
  of $16^{-p}/A$. The exponent is the paper's, and these constants are fitted.
sharpens: acceleration-rate-exponent
forall:
  p: { real: [0, 2] }
  k: { int: [4, 32], scale: log }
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
    dim: k
    lipschitz: k^2 / (8^p * A)
    power: p
    oracle: chain
    alpha: alpha
    delta: eps / (20 * mu^3 * ((1 + alpha) * c + 1))
    radius: 1
    accuracy: eps
    gamma: gamma
    threshold: c
    iterations: k
derive:
  share: gap * 16^p * A
claim: 1/16 <= share <= 1/4
precision: 128
cases: { quick: 6, full: 200 }
recheck: { quick: never, full: 16 }
controls:
  - name: the exponent larger by 1/3, at p = 0
    forall: { p: { values: [0] }, k: { values: [32] } }
    derive: { share: gap * 16^p * A * k^(1/3) }
  - name: the exponent smaller by 1/3, at p = 0
    forall: { p: { values: [0] }, k: { values: [32] } }
    derive: { share: gap * 16^p * A / k^(1/3) }
  - name: the exponent larger by 1/3, at p = 1
    forall: { p: { values: [1] }, k: { values: [32] } }
    derive: { share: gap * 16^p * A * k^(1/3) }
  - name: the exponent smaller by 1/3, at p = 1
    forall: { p: { values: [1] }, k: { values: [32] } }
    derive: { share: gap * 16^p * A / k^(1/3) }
