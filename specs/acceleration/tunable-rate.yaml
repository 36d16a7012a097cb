id: tunable-rate
title: The tunable framework, as printed
source: Theorem 20
statement: >-
  If $\epsilon \le 72c[(1+\alpha)c+1](\mu R)^3\omega(8\mu R)$, then $k(6 +
  \log_2[1500\mu^2R^2c^2[(1+\alpha)c+1]\omega(8c\mu R)/\epsilon])^2$ queries reach the gap $\max\{\epsilon,
  32\,\omega(4\mu\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. Here $\omega(s) = s$, $\gamma = 1$, $\alpha = 0$ and $g(x) = H\|x -
  x^*\|^2/2$ with $\|x^*\| = R$. An algorithm that makes no query cannot tell $x^*$ from $-x^*$, so its gap is at
  least $HR^2/2$ for one of them.
rests_on: [Theorem 19, Lemma 15, Lemma 16, Lemma 17, Lemma 18]
forall:
  k: { int: [1, 1000], scale: log }
  R: { real: [1e-9, 1e9], scale: log }
  bracket: { real: [0, 100] }
  H: { real: [1, 1e60], scale: log }
let:
  c: 150
  mu: 8
  scale: 1500 * mu^2 * R^2 * c^2 * (c + 1) * (8 * c * mu * R)
  eps: scale * 2^(6 - bracket)
  budget: k * (6 + log2(scale / eps))^2
  rate: 32 * (4 * mu * R / k^1.5) * R^2 / k^2
assume: eps <= 72 * c * (c + 1) * (mu * R)^3 * (8 * mu * R)
claim: budget >= 1 or H * R^2 / 2 <= max(eps, rate)
expect: refuted
fault: statement
consequence: >-
  The bound on ε has (μR)³ where the proof needs (μR)², so for large R it admits an ε whose query budget is 0. With
  the square the theorem stands, with the same rate.
