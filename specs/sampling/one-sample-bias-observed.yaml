id: one-sample-bias-observed
title: The mean of many samples shows no more bias than is allowed
source: Lemma 23
statement: >-
  On a linear function, where every damped sample pulls the same way, Algorithm 1 with 20,000 samples is within
  $2L\exp(-1/(2\eta^2))$ of $\nabla g$ at distance $\eta r/4$. From $\eta = 0.3$ on, that is over ten times the noise
  of the mean. Here $L = 1$.
forall:
  d: { int: [1, 32], scale: log }
  eta: { real: [0.3, 0.999999] }
run:
  experiment: sampled-field
  with: { function: linear, dim: d, samples: 20000, eta: eta }
claim: point_error <= 2 * exp(-1 / (2 * eta^2))
cases: { quick: 10, full: 400 }
recheck: { quick: never, full: 1000 }
controls:
  - name: a fortieth of it
    forall: { d: { values: [1] }, eta: { values: [0.99] } }
    claim: point_error <= exp(-1 / (2 * eta^2)) / 20
