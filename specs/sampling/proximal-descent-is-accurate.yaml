id: proximal-descent-is-accurate
title: Algorithm 2 finds an approximate proximal step
source: Theorem 24
statement: >-
  If the field is within $L\epsilon/6$ of $\nabla g$, Algorithm 2 returns a $y$ with
  $\|\nabla g(y) + \omega(\|y - c\|)(y - c)\| \le L\epsilon$. The fields here spend that whole allowance, to stop the
  descent early or late. Here $L = 1$.
rests_on: [Lemma 8, Lemma 9, proximal-descent-stays-inside, descent-stopping-rule]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [understated, overstated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.02, 6], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, radius: r, distance: t }
claim: residual <= eps
cases: 80
recheck: 64
controls:
  - name: 0.99ε
    forall: { function: { choices: [linear] }, field: { choices: [understated] }, d: { values: [1] } }
    claim: residual <= 0.99 * eps
