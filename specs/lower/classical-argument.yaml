id: classical-argument
title: After N/2 queries the output is no better than 0 on average
source: Section 2.1
statement: >-
  With $\gamma = 0$, any output $x$ that depends on only $N/2$ queries has $\mathbb{E}[\mathcal{N}(x)] \ge 0$. Here
  $N = 2$, and the mean of 400 games is allowed eight standard errors.
forall:
  d: { int: [3, 20] }
run:
  experiment: one-query
  with: { dim: d, games: 400 }
claim: mean + 8 * standard_error >= 0
cases: 10
expect: refuted
fault: step
consequence: >-
  None for Theorem 1, which does not use this sketch. An answer also says that the other vectors have a smaller product
  with the query, so they do not stay uniform. The classical rate stands, by a resisting oracle or for methods that
  stay in the span of their gradients.
