id: tunable-weight-bound
title: One iteration keeps the total weight within what Lemma 15 tolerates
source: Theorem 20, proof
statement: >-
  Let $B = (1+\alpha)c + 1$ and $\|x^*\| = xR$. From $A_k \le \|x^*\|^2/\epsilon$ and $\lambda \le
  2\mu\|x^*\|/(c\delta')$ follows $A_{k+1} \le (2x^2 + 18\mu^2Bx)R^2/\epsilon \le 20\mu^2Bx\,R^2/\epsilon$. Keeping
  the factor $x$ gives $\|x^*\|/(\mu A_{k+1}) \ge \epsilon/(20\mu^3RB)$ for every $x \le 1$.
rests_on: [Remark 13, long-step-exact]
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
  x: { real: [0, 1] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
assume: 64 * (alpha + 1 / c) <= 1
claim: 2 * x^2 + 18 * mu^2 * B * x <= 20 * mu^2 * B * x
controls:
  - name: the last bound alone, which drops the factor x
    claim: 20 * mu^2 * B <= 20 * mu^2 * B * x
  - name: 18 in place of 20
    claim: 2 * x^2 + 18 * mu^2 * B * x <= 18 * mu^2 * B * x
