id: acceleration-rate
title: The acceleration framework, as printed
source: Theorem 7
statement: >-
  If $\epsilon \le 10^{20}\gamma^4R^3\omega(80R)$, then $k(6 +
  \log_2[10^{20}\gamma^6R^2\omega(10^5\gamma^2R)/\epsilon])^2$ queries reach the gap $\max\{\epsilon,
  32\,\omega(40\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. Here $\omega(s) = s$, $\gamma = 1$, $\alpha = 0$ and $g(x) = H\|x -
  x^*\|^2/2$ with $\|x^*\| = R$. An algorithm that makes no query cannot tell $x^*$ from $-x^*$, so its gap is at
  least $HR^2/2$ for one of them.
rests_on: [Theorem 20]
forall:
  k: { int: [1, 1000], scale: log }
  R: { real: [1e-9, 1e9], scale: log }
  bracket: { real: [0, 100] }
  H: { real: [1, 1e60], scale: log }
let:
  eps: 1e25 * R^3 * 2^(6 - bracket)
  budget: k * (6 + log2(1e20 * R^2 * (1e5 * R) / eps))^2
  rate: 32 * (40 * R / k^1.5) * R^2 / k^2
assume: eps <= 1e20 * R^3 * (80 * R)
claim: budget >= 1 or H * R^2 / 2 <= max(eps, rate)
expect: refuted
fault: statement
consequence: >-
  The bound on ε has R³ where the units call for R², so for large R it admits an ε whose query budget is 0. With R²
  the theorem stands. Theorem 4 uses a small ε, and its rate is unchanged.
