id: wall-sketch-depth
title: A smaller γ allows depth √d
source: Section 2.3
statement: >-
  With $\gamma = \delta C\sqrt{\ln d / d}$, the condition $N^{3/2} \le 1/(2\gamma)$ holds up to
  $N = d^{1/3} \delta^{-2/3} (4C^2 \ln d)^{-1/3}$. For $\delta = \sqrt{N/d}$ it holds up to
  $N = \sqrt{d}\,(4C^2 \ln d)^{-1/4}$.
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
