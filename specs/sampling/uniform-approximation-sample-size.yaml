id: uniform-approximation-sample-size
title: The stated η and N bring the bound down to Lε
source: Lemma 9, constants
statement: >-
  For $0 < \epsilon \le 1$, take $\eta = 1/(2\sqrt{\ln(10/\epsilon)})$ and
  $N = 320\,(d\ln(9d)\ln(10/\epsilon) + \ln(1/\delta))/\epsilon^2$. Then $\eta < 1$ and the bound is at most $L\epsilon$.
  With $w$ for the share of $N$ that is due to its first term, $d$ and $\delta$ drop out. Both sides are divided by
  $L\epsilon$.
untestable: >-
  The lemma gives $N$ only up to a constant, with $\log d$ and $\log(1/\epsilon)$, which vanish at $d = 1$ and
  $\epsilon = 1$. They are read as $\ln(9d)$ and $\ln(10/\epsilon)$, and the constant as 320.
forall:
  eps: { real: [1e-30, 1], scale: log }
  w: { real: [0, 1] }
let:
  eta: 1 / (2 * sqrt(ln(10 / eps)))
claim:
  - eta < 1
  - 5 * exp(-1 / (2 * eta^2)) / eps + 8 * sqrt((3 * w + 1) / 320) <= 1
controls:
  - name: 280 in place of 320
    claim: 5 * exp(-1 / (2 * eta^2)) / eps + 8 * sqrt((3 * w + 1) / 280) <= 1
