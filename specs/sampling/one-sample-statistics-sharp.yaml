id: one-sample-statistics-sharp
title: The true constants for one sample
source: Lemma 23
statement: >-
  The weight $e^t\chi(t)$ is at most $\sqrt{e}$, and its slope at most $2e$. So $\|\ell(y)\| \le \sqrt{e}\,L$ and
  $\|D\ell(y)\|_{op} \le (2e(\sqrt{d} + 1/\eta) + \sqrt{e}\,\eta/4)\,L/r$. The bias is observed to stay below
  $L\exp(-1/(2\eta^2))/6$, a twelfth of the lemma's bound. Here $L = r = 1$, and $t = (x - c) \cdot (y - c)$.
sharpens: [one-sample-statistics, one-sample-bias, one-sample-length, one-sample-jacobian]
forall:
  d: { int: [1, 128], scale: log }
  eta: { real: [0.15, 0.999999] }
  share: { real: [0.01, 1] }
  # The weight is greatest at 1/2, and steepest just below 1.
  t: { values: [0.5, -0.9, -0.5, 0, 0.4, 0.7, 1.1, 0.999] }
  b: { real: [0, 0.999] }
let:
  s: share * eta / 4
  reach: sqrt(d) + 1 / eta
run:
  experiment: one-sample
  with: { dim: d, eta: eta, step: s, kink: 12, along: t / s, across: "b * sqrt(max(0, reach^2 - (t / s)^2))" }
claim:
  - bias <= exp(-1 / (2 * eta^2)) / 6
  - length <= exp(1/2)
  - jacobian <= 2 * exp(1) * reach + exp(1/2) * eta / 4
cases: 100
recheck: { quick: never, full: 100 }
controls:
  - name: two thirds of that bias
    claim: bias <= exp(-1 / (2 * eta^2)) / 9
  - name: a length of 1.6
    claim: length <= 1.6
  - name: 5 in place of 2e
    forall: { d: { values: [128] }, eta: { values: [0.5] }, t: { values: [0.999] }, b: { values: [0.999] } }
    claim: jacobian <= 5 * reach + exp(1/2) * eta / 4
