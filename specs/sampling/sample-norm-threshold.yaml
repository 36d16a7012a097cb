id: sample-norm-threshold
title: The norm cut-off has room for the non-central χ² law
source: Lemma 23, proof
statement: >-
  A $\chi^2$ variable with non-centrality $s^2$ exceeds $d + s^2 + 2\sqrt{(d + 2s^2)x} + 2x$ with probability at most
  $e^{-x}$. The proof cites the case $s = 0$, and needs $s \le \eta/4$. For $x = 1/(2\eta^2)$ that level is below
  $(\sqrt{d} + 1/\eta)^2$. Here $d + 1/\eta^2$ is taken from both sides, and they are multiplied by $\eta/\sqrt{d}$.
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [0, 1] }
  share: { real: [0, 1] }
let:
  s: share * eta / 4
claim: s^2 * eta / sqrt(d) + sqrt(2 + 4 * s^2 / d) <= 2
controls:
  - name: a ball of radius 0.6ηr
    let: { s: 0.6 * share * eta }
