id: bracket-chain
title: The closing chain of constants
source: Theorem 35, proof
statement: $\frac87 \cdot e^{1/10} \cdot \frac54 \cdot \frac34 \le 1$.
rests_on: [Lemma 28]
claim: 8/7 * exp(1/10) * 5/4 * 3/4 <= 1
expect: refuted
fault: step
consequence: >-
  The product is 1.184. Lemma 27 holds with 2 in place of 8γ, and then the same chain gives 0.883. The algorithm and
  the theorem stand as printed.
