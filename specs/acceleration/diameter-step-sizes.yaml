id: diameter-step-sizes
title: The step sizes are bounded by the total weight
source: Lemma 17, proof
statement: $\frac12\sum_i\sqrt{\lambda_i} \le \sqrt{A_k}$, and so $\sum_i\lambda_i \le 4A_k$.
rests_on: [Remark 13]
forall:
  K: { int: [1, 300], scale: log }
  spread: { real: [1, 1e6], scale: log }
run:
  experiment: framework
  with:
    iterations: K
    sigma: 1/2
    spread: spread
    optimum: 0
claim:
  - root_sum / 2 <= sqrt(total_weight)
  - step_size_sum <= 4 * total_weight
cases: { quick: 40, full: 2000 }
controls:
  - name: 0.6 in place of 1/2
    claim: 0.6 * root_sum <= sqrt(total_weight)
