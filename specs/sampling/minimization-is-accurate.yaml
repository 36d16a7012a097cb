id: minimization-is-accurate
title: The practical variant minimises any Lipschitz function
source: Theorem 4
statement: >-
  For any differentiable $L$-Lipschitz $f$ with a minimiser within $R$, the method returns an $x$ with
  $f(x) - f(x^*) \le \epsilon$, with probability $1 - \nu$. Convexity is not among the hypotheses. The $f$ here is flat
  but for a dip of radius $R/2$, with $L = R = 1$.
forall:
  d: { int: [4, 16] }
  eps: { values: [0.2] }
  nu: { values: [0.1] }
run:
  experiment: minimize
  with: { problem: hidden-well, dim: d, accuracy: eps }
claim: gap <= eps
probability:
  fails_at_most: nu
  trials: 12
cases: 2
expect: refuted
fault: notation
consequence: >-
  Convexity is left out of the statement. Without it no method can succeed, since finding the dip takes exponentially
  many queries in $d$. It is the setting of the whole paper, and the rate stands once it is stated.
