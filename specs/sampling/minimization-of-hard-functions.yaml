id: minimization-of-hard-functions
title: The practical variant minimises the functions of the lower bound
source: Theorem 4
statement: >-
  With the practical constants, the method reaches $\epsilon$ on Nemirovski's function and on the shielded function, in
  dimensions far below those in which Theorem 1 makes them hard. Here $R = 1$.
rests_on: [minimization-is-accurate-repaired]
forall:
  problem: { choices: [nemirovski, shielded] }
  d: { int: [2, 12] }
  inverse: { real: [4, 8] }
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: 1 / inverse }
claim: gap <= 1 / inverse
cases: { quick: 4, full: 80 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: a thousandth of ε
    forall: { problem: { choices: [nemirovski] }, d: { int: [2, 4] }, inverse: { values: [4] } }
    claim: gap <= 1 / (1000 * inverse)
