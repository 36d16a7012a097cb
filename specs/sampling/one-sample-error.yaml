id: one-sample-error
title: One sample's error is at most 4L
source: Lemma 9, proof
statement: >-
  $\|\ell(y) - \nabla g(y)\| \le 3L + L$ on the ball. Pinelis's inequality wants this of $\ell - E\,\ell$, which has it
  too, since $\|E\,\ell\| \le L$. Here $L = 1$.
rests_on: [Lemma 8, Lemma 23]
forall:
  function: { choices: [absolute, linear, hinge, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  eta: { real: [0.05, 0.999999] }
  t: { real: [0, 3] }
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: 1, eta: eta, distance: t }
claim: worst_error <= 4
controls:
  - name: at most L
    claim: worst_error <= 1
