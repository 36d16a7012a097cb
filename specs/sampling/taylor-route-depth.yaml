id: taylor-route-depth
title: Sampled Taylor models come within d^c of the same depth
source: Section 3
statement: >-
  Taylor models of order $k$ give the depth $d^{1/3 + c}/\epsilon^{2/3}$ for any $c > 0$. The $k$-th derivative of $g$ has a
  Lipschitz constant of order $(\sqrt{d}/\epsilon)^k$, so the depth is $(d^{k/2}\epsilon^{-(k+1)})^{2/(3k+1)}$. For
  $\epsilon = d^{-a}$ with $a \le 1$, $c = 1/(3k)$ will do. The excess in the exponent of $d$ is multiplied by $3k$ here.
untestable: The text sketches this route and gives no algorithm for it, so only its exponents are checked.
forall:
  k: { int: [1, 50] }
  a: { real: [0, 1] }
let:
  excess: (k + 2 * a * (k + 1)) / (3 * k + 1) - (1/3 + 2 * a / 3)
claim: 3 * k * excess <= 1
controls:
  - name: down to ε = d^(−1.1)
    forall: { a: { real: [0, 1.1] } }
