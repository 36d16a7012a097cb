id: one-sample-bias
title: One sample's field is nearly unbiased
source: Lemma 23
statement: >-
  For $\|y - c\| \le \eta r/4$, the bias $\|E\,\ell(y) - \nabla g(y)\|$ is at most $2L\exp(-1/(2\eta^2))$. For every
  $L$-Lipschitz $f$ it is at most $L$ times the sum of two tail probabilities, which are computed exactly.
rests_on: [sample-norm-tail, sample-slab-tail]
forall:
  d: { int: [1, 2000], scale: log }
  eta: { real: [0.03, 0.999999] }
  share: { real: [0, 1] }
run:
  experiment: sample-tails
  with: { dim: d, eta: eta, step: share * eta / 4 }
claim: norm_tail + slab_tail <= 2 * exp(-1 / (2 * eta^2))
cases: 100
controls:
  - name: a tenth of it
    claim: norm_tail + slab_tail <= exp(-1 / (2 * eta^2)) / 5
