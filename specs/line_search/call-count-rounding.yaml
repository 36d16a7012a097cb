id: call-count-rounding
title: The bound on 1/τ gives the number of calls
source: Theorem 19, proof
statement: >-
  If $1/\tau \le 40Y$, the $\lfloor\log_2(1/\tau)\rfloor + 1$ halvings of Algorithm 4 are at most $6 + \log_2Y$.
forall:
  Y: { real: [1e6, 1e30], scale: log }
claim: floor(log2(40 * Y)) + 1 <= 6 + log2(Y)
expect: refuted
fault: notation
consequence: >-
  The text counts log₂(1/τ) halvings and does not round up, which can add 0.33 to the 6. The bound on 1/τ has far more
  room than that, so the theorem keeps its count.
