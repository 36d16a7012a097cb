id: tunable-query-count
title: The number of queries, written with ‖x*‖, is below its bound in R
source: Theorem 20, proof
statement: >-
  $\mathcal K = \lceil 1 + \log_4(2\|x^*\|^2\omega(\mu\|x^*\|/4)/\epsilon) \rceil (6 + \log_2[(160\mu\|x^*\|c/\delta'
  + 9\|x^*\|^2/\epsilon)\,\omega(8c\mu\|x^*\|)])$ is at most $(6 + \log_2[170\mu^2R^2c\,\omega(8c\mu
  R)/\epsilon'])^2$. Here $R = 1$, $\alpha = 0$, $\omega(s) = s$ and $\|x^*\| = x$.
forall:
  c: { real: [150, 1e6], scale: log }
  accuracy: { real: [1e-12, 1], scale: log }
  x: { real: [1e-30, 1], scale: log }
let:
  mu: 8
  shrunk: accuracy / (9 * c * (c + 1))
  J: ceil(1 + log2(2 * x^2 * (mu * x / 4) / accuracy) / 2)
  calls: 6 + log2((160 * mu^2 * x * c / shrunk + 9 * x^2 / accuracy) * (8 * c * mu * x))
claim: J * calls <= (6 + log2(170 * mu^2 * c * (8 * c * mu) / shrunk))^2
expect: refuted
fault: notation
consequence: >-
  For a small ‖x*‖ both factors are negative. The line search knows only R, and Theorem 19 counts its calls in R. With
  R throughout, and J at least 1, the bound holds.
