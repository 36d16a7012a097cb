id: weight-identity
title: The weight solves λA = a²
source: Remark 13
main: true
statement: $\lambda_k A_k = a_k^2$ for every $k \ge 1$.
forall:
  K: { int: [1, 8] }
  lambda: { real: [1e-12, 1e12], scale: log }
  spread: { real: [1, 1e6], scale: log }
run:
  experiment: framework
  with:
    iterations: K
    sigma: 1/2
    step_size: lambda
    spread: spread
    lipschitz: 1 / lambda / spread
claim: last_step_size * total_weight == weight^2
cases: { quick: 20, full: 400 }
controls:
  - name: the previous total
    claim: last_step_size * (total_weight - weight) == weight^2
  - name: no square
    claim: last_step_size * total_weight == weight
