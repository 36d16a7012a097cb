id: proximal-descent-step-count-sharp
title: Algorithm 2's steps grow like 1/ε, and not like 1/ε²
source: Theorem 24
statement: >-
  A step is at least $5hL\epsilon/6$ long, so a straight path leaves the ball after $57.6\,p\sqrt{d}/\epsilon$ steps. The
  paths that are observed take no more. This is an observation, not a theorem. Here $L = 1$.
sharpens: [proximal-descent-is-accurate, proximal-descent-step-count]
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, l2-norm] }
  field: { choices: [overstated, understated, exact] }
  d: { int: [1, 16], scale: log }
  p: { real: [1, 8], scale: log }
  eps: { real: [0.05, 1.4], scale: log }
  # Near a kink the slope is about t. The descent is slowest when that is a little above ε.
  share: { real: [0.5, 4] }
run:
  experiment: proximal-descent
  with: { function: function, field: field, dim: d, exponent: p, accuracy: eps, distance: share * eps }
claim: steps <= 57.6 * p * sqrt(d) / eps
cases: 40
recheck: 64
controls:
  - name: half as many
    forall: { function: { choices: [absolute] }, d: { values: [1] }, p: { values: [8] }, eps: { real: [0.5, 1] } }
    claim: steps <= 28.8 * p * sqrt(d) / eps
  - name: steps that do not grow with d
    forall: { function: { choices: [linear] }, d: { values: [16] }, p: { values: [4] }, eps: { values: [1] } }
    claim: steps <= 57.6 * p / eps
  - name: steps that grow like 1/√ε
    forall: { function: { choices: [absolute] }, d: { values: [1] }, p: { values: [4] }, eps: { values: [0.05] }, share: { real: [1.2, 2] } }
    claim: steps <= 57.6 * p * sqrt(d / eps)
