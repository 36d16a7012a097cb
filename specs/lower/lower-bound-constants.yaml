id: lower-bound-constants
title: The program's constants are those of Theorem 1
source: Theorem 1, proof
statement: >-
  The commands `params` and `game` use $C = 12 + 4\log_d(Q/\rho)$, $\kappa = \sqrt{C \ln d / d}$,
  $\delta / \log_2(1/\delta) = 4\kappa\sqrt{N} + 1/\sqrt{N}$, $\alpha = 1/\log_2(1/\delta)$ and $\gamma = 2\delta\kappa$.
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
