id: descent-chain-total-repaired
title: The last line of the chain is at most −1/3
source: Theorem 24, proof
statement: $-\frac78(\frac23)^2 + \frac58(\frac16)^2 \le -\frac13$.
repairs: descent-chain-total
claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 <= -1/3
controls:
  - name: at most −3/8
    claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 <= -3/8
