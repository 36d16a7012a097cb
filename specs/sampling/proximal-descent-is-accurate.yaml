id: proximal-descent-is-accurate
title: Algorithm 2 finds an approximate proximal step
source: Theorem 24
main: true
statement: >-
  If the field is within $L\epsilon/6$ of $\nabla g$, Algorithm 2 returns a $y$ with
  $\|\nabla g(y) + \omega(\|y - c\|)(y - c)\| \le L\epsilon$. It takes at most $1440\,p\sqrt{d}/\epsilon^2$ steps, all
  within $\tilde r$ of $c$. The fields here spend their whole allowance, to stop the descent early or late. Here $L = 1$.
rests_on: [Lemma 8, Lemma 9, proximal-descent-stays-inside, descent-stopping-rule]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [understated, overstated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.002, 6], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, radius: r, distance: t }
claim:
  - residual <= eps
  - steps <= 1440 * p * sqrt(d) / eps^2
  - farthest <= 1
cases: 80
recheck: 64
controls:
  - name: 0.99ε
    forall: { function: { choices: [linear] }, field: { choices: [understated] }, d: { values: [1] } }
    claim: residual <= 0.99 * eps
  - name: a residual of Lε²
    claim: residual <= eps^2
  - name: a field that is off by Lε/5
    with: { skew: 1/5 }
  - name: a field with no ratio of densities
    forall: { function: { choices: [absolute] }, d: { values: [1] }, p: { values: [1] }, eps: { values: [0.002] }, t: { real: [0.2, 1] } }
    with: { field: frozen }
  - name: a descent that stops at Lε, and leaves no room for the field's error
    with: { accuracy: "min(6, 6 * eps / 5)", skew: 5/36 }
  - name: steps that do not grow with p
    forall: { function: { choices: [linear] }, d: { values: [1] }, p: { values: [50] }, eps: { values: [1] } }
    claim: steps <= 1440 * sqrt(d) / eps^2
survivors:
  - of: steps <= 1440 * p * sqrt(d) / eps^2
    room: 130
    because: >-
      The count is loose, and the steps that are observed grow only like 1/ε. `proximal-descent-step-count-sharp` has their
      true size.
