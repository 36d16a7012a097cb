id: line-search-is-one-round
title: An iteration takes one round of queries
source: Theorem 4, proof
statement: >-
  The proof gives the depth as the number of iterations, and puts the line search's $\mathcal{K}$ oracle calls among the
  queries that are made "in parallel in each round". Here the first three iterations are run, with $L = R = 1$.
forall:
  d: { int: [1, 3] }
  eps: { values: [1/2, 1/10] }
run:
  experiment: printed-method
  with: { dim: d, accuracy: eps, radius: eps / sqrt(d), exponent: 1, limit: 3 }
claim: depth <= iterations
precision: 192
cases: 4
expect: refuted
fault: step
consequence: >-
  Algorithm 4 bisects, so each of its calls waits for the last. The factor $\mathcal{K}$ belongs to the depth, not to the
  width of a round. It is polylogarithmic, so the work and the $\tilde O$ of the depth are unchanged.
