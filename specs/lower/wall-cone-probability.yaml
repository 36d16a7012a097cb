id: wall-cone-probability
title: A fixed point rarely lies in a cone
source: Section 2.4
statement: >-
  The chance that a fixed $x$ lies in $C_i$ is polynomially small in $d$: it is at most $2 d^{-C^2/2}$. The $N$ cones
  together bound the total variation in property 2′.
forall:
  d: { int: [2, 1e15], scale: log }
  C: { real: [0.01, 5] }
run:
  experiment: cone-tail
  with: { dim: d, threshold: C * sqrt(ln(d) / d) }
claim: tail <= 2 * d^(-C^2 / 2)
cases: 100
controls:
  - name: twice the exponent
    claim: tail <= 2 * d^(-C^2)
