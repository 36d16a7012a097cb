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
  share: { real: [0.001, 1] }
  t: { real: [-1.2, 1.2] }
  across: { real: [0, sqrt(d)] }
let:
  s: share * eta / 4
run:
  experiment: one-sample
  with: { dim: d, eta: eta, step: s, along: t / s, across: across }
claim: length <= 3
controls:
  - name: no more than 1.4
    claim: length <= 1.4
