id: subgradient-baseline
title: Subgradient descent reaches ε in depth 1/ε²
source: Section 1.1
statement: >-
  Gradient descent reaches $\epsilon$ with $O((LR/\epsilon)^2)$ queries, in any dimension. Here $L = R = 1$, and the
  constant is 1.
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 200], scale: log }
  inverse: { real: [1.01, 40], scale: log }
run:
  experiment: minimize
  with: { method: subgradient, problem: problem, dim: d, accuracy: 1 / inverse }
claim:
  - gap <= 1 / inverse
  - work <= inverse^2
cases: { quick: 40, full: 800 }
controls:
  - name: a third of ε
    forall: { d: { int: [1, 4] }, inverse: { real: [2, 8] } }
    claim: gap <= 1 / (3 * inverse)
