id: exact-proximal-curvature
title: G is as convex as ω
source: Lemma 26
main: true
statement: >-
  $\nabla^2G(y) \succeq \omega(\|y-x\|)\,I$. It is checked by differences of $\nabla G$: between any two points, the slope
  of $\nabla G$ along their line is at least the mean of $\omega$ at the two. Here $\omega(s) = b + (s/R)^p$.
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  length: { real: [1e-3, 1e2], scale: log }
  spacing: { real: [1e-4, 10], scale: log }
  direction: { choices: [random, flattest] }
run:
  experiment: curvature
  with:
    shape: shape
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    floor: b
    coefficient: R^-p
    power: p
    optimum: R
    offset: offset * R
    length: length * R
    spacing: spacing * length * R
    direction: direction
claim: secant >= mean_weight
cases: { quick: 100, full: 4000 }
controls:
  - name: 1% more
    claim: secant >= 1.01 * mean_weight
  - name: the term in ω′ counted in every direction
    forall: { b: { values: [0] }, spacing: { values: [1e-4] } }
    claim: secant >= (1 + p / 2) * mean_weight
  - name: a function that is not convex
    forall: { shape: { choices: [cosine] } }
