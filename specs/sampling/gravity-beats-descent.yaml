id: gravity-beats-descent
title: The centre of gravity overtakes gradient descent below ε = 1/√d
source: Section 1.1
statement: >-
  For $\epsilon < d^{-1/2}$, the depth $d\ln(1/\epsilon)$ is below $1/\epsilon^2$, up to the logarithm that the text's
  $\tilde O(d)$ allows. With $1/\epsilon = m\sqrt{d\ln d}$ and $m \ge 1$, both sides are divided by $d\ln d$.
untestable: The two depths are known results, stated up to constants. They are compared with both constants set to 1.
forall:
  d: { int: [2, 1e15], scale: log }
  m: { real: [1, 1e9], scale: log }
claim: (ln(m) + ln(ln(d)) / 2) / ln(d) + 1/2 <= m^2
controls:
  - name: without the logarithm, from ε = 1/√d on
    claim: ln(m) + ln(d) / 2 <= m^2
