id: weight-index
title: The total weight grows by the previous weight
source: Remark 13, proof
statement: With $A_{k+1} = A_k + a_k$, $\lambda_{k+1}A_{k+1} = a_{k+1}^2$. Here $k = 1$, where $A_1 = a_1$.
forall:
  first: { real: [1e-3, 1e3], scale: log }
  lambda: { real: [1e-3, 1e3], scale: log }
let:
  a: (lambda + sqrt(lambda^2 + 4 * lambda * first)) / 2
claim: lambda * (first + first) == a^2
expect: refuted
fault: notation
consequence: The index should be k + 1, as in Algorithm 3. The identity is true.
