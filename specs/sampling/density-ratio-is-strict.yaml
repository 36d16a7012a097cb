id: density-ratio-is-strict
title: The inner product is strictly below r²
source: Lemma 23, proof
statement: >-
  For $t = (x - c) \cdot (y - c)/r^2$ with $|t| \le 1$, the logarithm of the ratio of densities is
  $t - s^2/2 \le |t| < 1$, where $s = \|y - c\|/r$.
forall:
  t: { real: [-1, 1] }
  s: { real: [0.001, 0.25] }
claim: t - s^2 / 2 <= abs(t) < 1
expect: refuted
fault: notation
consequence: The last sign should be $\le$. The ratio is still at most $e < 3$, which is all that is used.
