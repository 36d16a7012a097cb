id: weight-growth-index
title: The small step size bounds the weight of its own iteration
source: Lemma 18, proof
statement: From $\lambda_t < 16A_j/m^2$ and $A_t \le A_j < 4A_t$ follows $A_t \ge \lambda_tm^2/16$, where $m = k/J$.
forall:
  m: { real: [2, 1e6], scale: log }
  growth: { real: [1, 3.99] }
  share: { real: [0.01, 0.99] }
let:
  A_t: 1
  A_j: growth * A_t
  lambda: share * 16 * A_j / m^2
claim: A_t >= lambda * m^2 / 16
expect: refuted
fault: notation
consequence: The index should be j. Since A_k ≥ A_j, the conclusion is the same.
