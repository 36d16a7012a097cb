id: bracket-chain-lower-target
title: The printed chain closes if the search aims at 5/8
source: Theorem 35, proof
statement: >-
  Bisecting against $5/8$ in place of $3/4$ is a second repair: $\frac87 \cdot e^{1/10} \cdot \frac54 \cdot \frac58
  \le 1$, and $5/8 \ge 1/2$.
rests_on: [Lemma 28]
repairs: bracket-chain
claim:
  - 8/7 * exp(1/10) * 5/4 * 5/8 <= 1
  - 5/8 >= 1/2
controls:
  - name: 2/3
    claim: 8/7 * exp(1/10) * 5/4 * 2/3 <= 1
