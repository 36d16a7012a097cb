id: one-sample-jacobian
title: One sample's field has a bounded Jacobian
source: Lemma 23
statement: For $\|y - c\| \le \eta r/4$ and every sample $x$, $\|D\ell(y)\|_{op} \le 20L\sqrt{d}/(r\eta)$. Here $L = 1$.
rests_on: [jacobian-terms, jacobian-constant]
forall:
  d: { int: [1, 512], scale: log }
  eta: { real: [0.01, 0.999999], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  share: { real: [0, 1] }
  a: { real: [-1, 1] }
  b: { real: [0, 1.1] }
let:
  reach: b * (sqrt(d) + 1 / eta)
run:
  experiment: one-sample
  with: { dim: d, eta: eta, radius: r, step: share * eta / 4, along: a * reach, across: sqrt(1 - a^2) * reach }
claim: jacobian <= 20 * sqrt(d) / (r * eta)
controls:
  - name: 2 in place of 20
    forall: { d: { values: [4] }, eta: { values: [0.9] }, share: { values: [1] }, a: { values: [1] } }
    claim: jacobian <= 2 * sqrt(d) / (r * eta)
