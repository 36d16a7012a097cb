id: one-sample-statistics
title: One sample's field is nearly unbiased, short and Lipschitz
source: Lemma 23
main: true
statement: >-
  For $\|y - c\| \le \eta r/4$, the bias $\|E\,\ell(y) - \nabla g(y)\|$ is at most $2L\exp(-1/(2\eta^2))$. Every sample has
  $\|\ell(y)\| \le 3L$ and $\|D\ell(y)\|_{op} \le 20L\sqrt{d}/(r\eta)$. The mean is a quadrature of Algorithm 1's own field,
  for the distance to a plane. A far plane gives a linear $f$, which has the greatest bias of all. Here $L = 1$.
rests_on: [one-sample-bias, one-sample-length, one-sample-jacobian]
forall:
  d: { int: [1, 64], scale: log }
  # Below this the bound on the bias nears the error of the quadrature. `one-sample-bias` goes further.
  eta: { real: [0.15, 0.999999] }
  r: { real: [1e-9, 1e9], scale: log }
  share: { real: [0, 1] }
  kink: { real: [0, 12] }
  a: { real: [-1, 1] }
  b: { real: [0, 1.1] }
let:
  reach: b * (sqrt(d) + 1 / eta)
run:
  experiment: one-sample
  with: { dim: d, eta: eta, radius: r, step: share * eta / 4, kink: kink, along: a * reach, across: sqrt(1 - a^2) * reach }
claim:
  - bias <= 2 * exp(-1 / (2 * eta^2))
  - length <= 3
  - jacobian <= 20 * sqrt(d) / (r * eta)
cases: 100
recheck: 100
controls:
  - name: no ratio of densities
    with: { fault: no-density-ratio }
  - name: the zero field
    with: { fault: zero-field }
  - name: a cut-off at half the radius
    forall: { d: { values: [1] }, eta: { real: [0.15, 0.3] } }
    with: { eta: 1 / ((sqrt(d) + 1 / eta) / 2 - sqrt(d)) }
  - name: no norm cut-off
    forall: { d: { values: [2] }, a: { values: [0] }, b: { values: [20] } }
    with: { eta: eta / 100 }
  - name: a ball of radius ηr
    with: { step: share * eta }
  - name: a bias that falls like exp(−1/η²)
    claim: bias <= 2 * exp(-1 / eta^2)
  - name: a Jacobian that does not grow with d
    forall: { d: { values: [64] }, eta: { values: [0.99] }, share: { values: [1] }, a: { values: [0.4] }, b: { values: [0.99] } }
    claim: jacobian <= 20 / (r * eta)
  - name: a length of 3L/2
    claim: length <= 3/2
survivors:
  - of:
      - bias <= 2 * exp(-1 / (2 * eta^2))
      - jacobian <= 20 * sqrt(d) / (r * eta)
    room: 30
    because: >-
      Both constants are loose, which up to d = 64 also hides a smaller power of d. `one-sample-statistics-sharp` has the
      true sizes.
