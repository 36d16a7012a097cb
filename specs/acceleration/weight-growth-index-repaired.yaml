id: weight-growth-index-repaired
title: The small step size bounds the weight at the end of the span
source: Lemma 18, proof
statement: From $\lambda_t < 16A_j/m^2$ follows $A_j \ge \lambda_tm^2/16$, where $m = k/J$.
repairs: weight-growth-index
forall:
  m: { real: [2, 1e6], scale: log }
  growth: { real: [1, 3.99] }
  share: { real: [0.01, 0.99] }
let:
  A_t: 1
  A_j: growth * A_t
  lambda: share * 16 * A_j / m^2
claim: A_j >= lambda * m^2 / 16
controls:
  - name: 8 in place of 16
    claim: A_j >= lambda * m^2 / 8
