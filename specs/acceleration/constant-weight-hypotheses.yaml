id: constant-weight-hypotheses
title: A constant ω with γ = 0 meets the hypotheses of Theorem 7
source: Section C
statement: >-
  For $\omega = \kappa$ and $\gamma = 0$, as for the first two examples of Section 3.1, $\gamma \ge 1$ and $0 <
  \omega'(s) \le \gamma\,\omega(s)/s$.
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
fault: step
consequence: >-
  Theorem 7 asks for γ ≥ 1 and ω′ > 0. Its proof uses only ω > 0 and ω′ ≥ 0, so a constant ω is covered with γ = 1.
