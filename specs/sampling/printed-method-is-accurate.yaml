id: printed-method-is-accurate
title: With the printed ω, δ and τ, exact oracles reach ε in K iterations
source: Theorem 4, proof
statement: >-
  Theorem 7 on $g$, with $\omega(s) = 4Ls^p/\tilde r^{p+1}$ and $\gamma = p$, reaches $\epsilon$ in $O(K)$ iterations, where
  $K = (d\ln(60/\epsilon')/\epsilon^2)^{(p+1)/(3p+4)}\epsilon^{-2/(3p+4)}$. Here $L = R = 1$, the constant is 50, and $g$ and
  the smoothing each get half of $\epsilon$. The exact proximal map stands in for Algorithms 1 and 2, which
  `joined-method-is-accurate` runs.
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
recheck: { quick: never, full: 1000 }
controls:
  - name: three iterations
    forall: { d: { values: [1] }, p: { values: [1] }, inverse: { values: [2] } }
    with: { limit: 3 }
