id: smoothing-baseline
title: Accelerated randomized smoothing reaches ε in depth d^(1/4)/ε
source: Section 3
statement: >-
  The method that Theorem 4 improves on reaches $\epsilon$ in $O(d^{1/4}LR/\epsilon)$ rounds. Here $L = R = 1$, and the
  constant is 4.
rests_on: [Lemma 8]
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 200], scale: log }
  inverse: { real: [4, 30], scale: log }
run:
  experiment: minimize
  with: { method: smoothing, problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - depth <= 4 * d^(1/4) * inverse
cases: { quick: 24, full: 400 }
recheck: 1000
controls:
  - name: a constant of 3.5
    forall: { d: { int: [1, 4] }, inverse: { real: [4, 8] } }
    claim: depth <= 3.5 * d^(1/4) * inverse
