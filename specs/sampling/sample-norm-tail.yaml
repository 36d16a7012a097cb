id: sample-norm-tail
title: The norm cut-off is rare, although the χ² law is not central
source: Lemma 23, proof
statement: >-
  $P(\|x - c\| > (\sqrt{d} + 1/\eta)\,r) \le \exp(-1/(2\eta^2))$. The proof cites a bound for the central $\chi^2$ law,
  but $x$ is drawn around $y$, up to $\eta r/4$ from $c$. The exact non-central tail obeys the bound too.
rests_on: [sample-norm-threshold]
forall:
  d: { int: [1, 2000], scale: log }
  eta: { real: [0.03, 0.999999] }
  share: { real: [0, 1] }
run:
  experiment: sample-tails
  with: { dim: d, eta: eta, step: share * eta / 4 }
claim: norm_tail <= exp(-1 / (2 * eta^2))
cases: 100
controls:
  - name: an eighth of it
    claim: norm_tail <= exp(-1 / (2 * eta^2)) / 8
