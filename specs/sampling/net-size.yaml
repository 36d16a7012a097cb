id: net-size
title: The net is small enough
source: Lemma 9, proof
statement: >-
  $(9\sqrt{d})^d\exp(d/(2\eta^2)) \le \exp(d\ln(81d)/\eta^2)$. Here both logarithms are multiplied by $\eta^2/d$.
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [0, 1] }
claim: eta^2 * ln(9 * sqrt(d)) + 1/2 <= ln(81 * d)
controls:
  - name: 14 in place of 81
    claim: eta^2 * ln(9 * sqrt(d)) + 1/2 <= ln(14 * d)
