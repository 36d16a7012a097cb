id: descent-chain
title: The chain of inequalities for one step's decrease
source: Theorem 24, proof
statement: >-
  Let $G \ge 2/3$ and $E \le 1/6$ be the lengths of the potential's gradient and of the field's error, in units of
  $L\epsilon$. The proof passes from $-\frac78 G^2 + \frac12 G^2 + \frac58 E^2$ to
  $-\frac78(\frac23)^2 + \frac58(\frac16)^2$.
forall:
  G: { real: [2/3, 100], scale: log }
  E: { real: [0, 1/6] }
let:
  change: -7/8 * G^2 + 1/2 * G^2 + (1/2 + 1/8) * E^2
claim: change <= -7/8 * (2/3)^2 + 5/8 * (1/6)^2
expect: refuted
fault: step
consequence: >-
  The term $+\frac12 G^2$ is dropped, and the chain gives only $43/288$ in place of $1/3$. That changes a constant
  inside $O(\cdot)$, and a direct argument recovers $1/3$.
