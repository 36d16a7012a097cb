id: lemma-weights
title: The weights of Algorithm 3 meet λA = a² at every step
source: Remark 13
statement: >-
  With $a_{k+1} = (\lambda_{k+1} + \sqrt{\lambda_{k+1}^2 + 4\lambda_{k+1}A_k})/2$ and $A_{k+1} = A_k + a_{k+1}$,
  every $A_k \ge 0$ and $\lambda_{k+1} > 0$ give $\lambda_{k+1}A_{k+1} = a_{k+1}^2$.
forall:
  A: { real: [0, inf] }
  lambda: { real: [0, inf] }
let:
  a: (lambda + sqrt(lambda^2 + 4 * lambda * A)) / 2
assume: lambda > 0
claim: lambda * (A + a) == a^2
expect: proved
controls:
  - name: the weight before the step
    claim: lambda * A == a^2
