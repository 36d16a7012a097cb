id: error-tolerance-potential
title: With c ≤ 1/4 the potential stays below ‖x*‖²
source: Lemma 15
statement: >-
  If $R \ge \|x^*\|$ and $\delta \le c\sqrt{1-\sigma}\,R/A_K$ with $c \le 1/4$, the potential of Theorem 14 is at most
  $R^2$. So $g(y_k) \le g^* + \epsilon$ or $A_k \le R^2/\epsilon$, whatever $\epsilon$ is. The paper has $R = \|x^*\|$.
rests_on: [error-tolerance]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  nearness: { values: [1, 0.9, 1e-3] }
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
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    optimum: nearness * R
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
  - name: the bound of Theorem 14 with no errors
    claim: potential <= R^2 / 2
