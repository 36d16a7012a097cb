id: proximal-descent-needs-its-samples
title: Lemma 9's N serves Algorithm 2 where a few hundred samples do not
source: Theorem 24
statement: >-
  The same claim as `proximal-descent-from-samples`, at the kink of $f$, where the sampled gradients vary most. With
  $\epsilon = 1/5$, Lemma 9 asks for 3 million samples on the line. That is loose: about 10,000 would do. Here $L = 1$.
rests_on: [Lemma 9, proximal-descent-is-accurate]
forall:
  eps: { values: [1, 1/5, 1/4] }
let:
  delta: 0.49
run:
  experiment: proximal-descent
  with: { function: absolute, field: sampled, dim: 1, exponent: 1, accuracy: eps, failure: delta }
claim:
  - residual <= eps
  - field_error <= eps / 6
  - depth == 1
probability:
  fails_at_most: delta
  trials: { quick: 7, full: 100 }
cases: { quick: 2, full: 6 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: 300 samples in place of Lemma 9's N
    let: { delta: 0.1 }
    with: { samples: 300 }
    probability: { fails_at_most: delta, trials: 100 }
