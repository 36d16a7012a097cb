id: descent-chain-total
title: The last line of the chain adds up to −1/3
source: Theorem 24, proof
statement: The proof writes $-\frac78(\frac23)^2 + \frac58(\frac16)^2 = -\frac13$.
claim: -7/8 * (2/3)^2 + 5/8 * (1/6)^2 == -1/3
expect: refuted
fault: notation
consequence: The sum is $-107/288$. The sign should be $\le$, which is all that is used.
