id: proximal-descent-step-count
title: Algorithm 2 stops within 1440·p·√d/ε² steps
source: Theorem 24
statement: >-
  The theorem promises $O(p\sqrt{d}/\epsilon^2)$ iterations. The proof's constant is 1440, from a fall of at most
  $10L\tilde r$ in all and at least $\tilde rL\epsilon^2/(144p\sqrt{d})$ a step. That is loose, and
  `proximal-descent-step-count-sharp` has the true size. Here $L = 1$.
untestable: A bound of the form $O(\cdot)$ has no finite test, so the proof's explicit constant is used.
rests_on: [Lemma 8, proximal-descent-decrease, penalty-curvature, descent-chain, descent-step-budget]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 4], scale: log }
  eps: { real: [0.02, 6], scale: log }
  t: { real: [0, 6] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: t }
claim:
  - steps <= 1440 * p * sqrt(d) / eps^2
  - total_decrease <= 10
cases: 60
recheck: 64
controls:
  - name: 10 in place of 1440
    forall: { function: { choices: [linear] }, d: { values: [1] }, eps: { real: [0.5, 1.4] } }
    claim: steps <= 10 * p * sqrt(d) / eps^2
