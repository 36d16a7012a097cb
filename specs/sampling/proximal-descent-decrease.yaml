id: proximal-descent-decrease
title: Each step lowers the potential by hL²ε²/3
source: Theorem 24, proof
statement: >-
  Every step of Algorithm 2 lowers $g + \Phi$ by at least $hL^2\epsilon^2/3$. The printed derivation of this has two
  faults, but the figure itself is right. Here $L = 1$.
rests_on: [descent-decrease-survives]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.05, 1.4], scale: log }
  t: { real: [1, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
given: steps >= 1
claim: least_decrease >= eps^2 / 3
cases: 50
recheck: 64
controls:
  - name: 0.6 in place of 1/3
    forall: { function: { choices: [linear] }, field: { choices: [overstated] }, d: { values: [1] } }
    claim: least_decrease >= 0.6 * eps^2
