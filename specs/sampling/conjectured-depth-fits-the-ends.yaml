id: conjectured-depth-fits-the-ends
title: The conjectured optimal depth joins the known depths at both ends
source: Section 1.2
statement: >-
  The authors conjecture that $d^{1/3}/\epsilon^{2/3}$ is the optimal depth. With $\epsilon = d^{-a}$ it meets the lower
  bound $\sqrt{d}$ at $a = 1/4$, and the depth $d$ of the centre of gravity at $a = 1$.
untestable: >-
  The conjecture speaks of every algorithm, and no run can test it. Checked instead is that it contradicts neither
  Theorem 1 nor the centre of gravity, and is the one power law through both points.
forall:
  a: { values: [1/4, 1] }
let:
  conjectured: 1/3 + 2 * a / 3
claim: conjectured == min(2 * a, 1)
controls:
  - name: the depth of randomized smoothing
    let: { conjectured: 1/4 + a }
