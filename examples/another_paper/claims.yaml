id: step-contracts
title: Every step of size up to 3/L contracts
source: Lemma 1
statement: For $f(x) = Lx^2/2$ on $\R$ and $0 \le hL \le 3$, a gradient step has $\abs{1 - hL} \le 1$.
forall:
  hL: { real: [0, 3] }
claim: abs(1 - hL) <= 1
expect: refuted
fault: statement
consequence: Theorem 2 takes $hL \le 1$, so it is not affected.
---
id: step-contracts-repaired
title: Every step of size up to 2/L contracts
source: Lemma 1
statement: For $0 \le hL \le 2$, $\abs{1 - hL} \le 1$.
repairs: step-contracts
forall:
  hL: { real: [0, 2] }
claim: abs(1 - hL) <= 1
controls:
  - name: a longer step
    forall: { hL: { real: [0, 2.1] } }
---
id: rate
title: The gap after k steps
source: Theorem 2
statement: For $0 \le hL \le 1$, $k$ steps from $x_0$ give $f(x_k) \le x_0^2/(4hk)$.
rests_on: [Lemma 1]
untestable: The spec stops at $k = 1000$.
forall:
  hL: { real: [0, 1] }
  k: { int: [1, 1000], scale: log }
claim: 2 * k * hL * (1 - hL)^(2 * k) <= 1
controls:
  - name: a bound three times smaller
    claim: 2 * k * hL * (1 - hL)^(2 * k) <= 1/3
