id: net-size
title: The net is small enough
source: Lemma 9, proof
statement: >-
  $(9\sqrt{d})^d\exp(d/(2\eta^2)) \le \exp(d\ln(81d)/\eta^2)$. The logarithms of both sides are compared.
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-9, 1], scale: log }
claim: d * ln(9 * sqrt(d)) + d / (2 * eta^2) <= d * ln(81 * d) / eta^2
controls:
  - name: 14 in place of 81
    claim: d * ln(9 * sqrt(d)) + d / (2 * eta^2) <= d * ln(14 * d) / eta^2
