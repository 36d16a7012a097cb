id: weight-index-repaired
title: The total weight grows by the new weight
source: Remark 13, proof
statement: >-
  With $A_{k+1} = A_k + a_{k+1}$, $\lambda_{k+1}A_{k+1} = a_{k+1}^2$. Here $k = 1$, where $A_1 = a_1 = \lambda_1$.
repairs: weight-index
forall:
  spread: { real: [1, 1e3], scale: log }
run:
  experiment: framework
  with:
    iterations: 2
    sigma: 1/2
    spread: spread
claim: last_step_size * (total_weight - weight) + last_step_size * weight == weight^2
cases: { quick: 10, full: 200 }
controls:
  - name: the previous weight
    claim: 2 * last_step_size * (total_weight - weight) == weight^2
