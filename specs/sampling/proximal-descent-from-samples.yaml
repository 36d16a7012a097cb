id: proximal-descent-from-samples
title: Algorithm 2 works on Algorithm 1's field, from one round
source: Theorem 24
statement: >-
  With the $N$ that Lemma 9 gives for the accuracy $\epsilon/6$, the output has a residual of at most $L\epsilon$ with
  probability $1 - \delta$, after one round of queries. The field's error, which is that of the gradient oracle, is at
  most $L\epsilon/6$ at every iterate. Here $L = 1$ and $\epsilon$ is near 1, so that $N$ is about $10^5$, and $c$ is far
  enough from the kink for the descent to move.
rests_on: [Lemma 9, proximal-descent-is-accurate]
forall:
  d: { int: [1, 2] }
  function: { choices: [absolute, hinge, l2-norm, l1-norm] }
  p: { real: [1, 2] }
  inverse: { real: [0.85, 1.3] }
  t: { real: [1.5, 4] }
let:
  eps: 1 / inverse
  delta: 0.49
run:
  experiment: proximal-descent
  with: { function: function, field: sampled, dim: d, exponent: p, accuracy: eps, distance: t, failure: delta }
claim:
  - residual <= eps
  - field_error <= eps / 6
  - depth == 1
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 30 }
cases: { quick: 2, full: 30 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: ten samples
    with: { samples: 10, distance: 0, accuracy: 1/2 }
    let: { eps: 1/2 }
    probability: { fails_at_most: 0.1, trials: 60 }
  - name: 300 samples in place of Lemma 9's N
    forall: { d: { values: [2] }, function: { choices: [l2-norm] }, p: { values: [1] }, inverse: { values: [5] }, t: { values: [0] } }
    let: { delta: 0.2 }
    with: { samples: 300 }
    probability: { fails_at_most: delta, trials: 60 }
