id: iteration-count-simplified
title: The simplified iteration count is within a constant of the exact one
source: Theorem 4, proof
statement: >-
  With $\eta = \ln(d/\epsilon^2) = 3(3p+4)$, the count has the factor $(1/\epsilon)^{6/\eta}$, which the proof writes as
  $(1/\epsilon)^{1/\eta}$. Both are bounded, so the $O(\cdot)$ is right. With $u = \ln(1/\epsilon) \ge 1$ and
  $w = 2u/\eta \le 1$, the exact count over the printed one is $e^{-1}e^{5w/2}u^{-w/u} \le 5$.
forall:
  u: { real: [1, 1e6], scale: log }
  w: { real: [0, 1] }
claim: exp(-1) * exp(5 * w / 2) * exp(-w * ln(u) / u) <= 5
controls:
  - name: within 4 times
    claim: exp(-1) * exp(5 * w / 2) * exp(-w * ln(u) / u) <= 4
