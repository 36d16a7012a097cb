id: one-sample-length
title: One sample's field is at most 3L long
source: Lemma 23
statement: >-
  For $\|y - c\| \le \eta r/4$ and every sample $x$, $\|\ell(y)\| \le 3L$. The sample is placed, not drawn, so that
  rare positions are tried. Here $L = 1$.
rests_on: [density-ratio-is-strict]
forall:
  d: { int: [1, 512], scale: log }
  eta: { real: [0.01, 0.999999], scale: log }
  share: { real: [0, 1] }
  a: { real: [-1, 1] }
  b: { real: [0, 1.1] }
let:
  reach: b * (sqrt(d) + 1 / eta)
run:
  experiment: one-sample
  with: { dim: d, eta: eta, step: share * eta / 4, along: a * reach, across: sqrt(1 - a^2) * reach }
claim: length <= 3
controls:
  - name: no more than 1.4
    forall: { d: { values: [4] }, eta: { values: [0.9] }, share: { values: [1] }, a: { values: [1] } }
    claim: length <= 1.4
