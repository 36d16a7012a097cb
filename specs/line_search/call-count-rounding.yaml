id: call-count-rounding
title: The last bound on 1/τ alone gives the number of calls
source: Theorem 19, proof
statement: >-
  If $1/\tau \le 40Y$, the $\lfloor\log_2(1/\tau)\rfloor + 1$ halvings of Algorithm 4 are at most $6 + \log_2Y$.
forall:
  Y: { real: [1e6, 1e30], scale: log }
claim: floor(log2(40 * Y)) + 1 <= 6 + log2(Y)
expect: refuted
consequence: >-
  This is no fault of the paper, in which no line is false. The witness needs 1/τ near 40Y, and the hypotheses of
  Theorem 19 keep it below Y.
