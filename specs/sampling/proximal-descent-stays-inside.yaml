id: proximal-descent-stays-inside
title: Algorithm 2 never leaves the ball
source: Theorem 24, proof
statement: Every iterate has $\|y - c\| \le \tilde r$, so that Lemma 9 covers it. Here $L = 1$.
rests_on: [descent-field-length, descent-step-is-short, descent-pull-at-the-rim]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 4] }
  p: { real: [1, 12], scale: log }
  eps: { real: [0.05, 6], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
claim: farthest <= 1
cases: 60
recheck: { quick: never, full: 64 }
controls:
  - name: within 0.8 of it
    claim: farthest <= 0.8
