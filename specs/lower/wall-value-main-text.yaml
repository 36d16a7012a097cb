id: wall-value-main-text
title: The wall is low at the optimum, with the cones of the main text
source: Lemma 2
main: true
statement: >-
  Let $\alpha = 1/\log_2(1/\delta) \le 1$ and $\delta / \log_2(1/\delta) = 4C\sqrt{N \ln d / d} + 1/\sqrt{N}$.
  Then $W(x^*) \le -1/\sqrt{N}$.
rests_on: [wall-bound-at-optimum, wall-closing-inequality]
forall:
  N: { int: [1, 1000], scale: log }
  d: { int: [N + 1, 1e15], scale: log }
  C: { real: [1e-3, 1000], scale: log }
let:
  kappa: C * sqrt(ln(d) / d)
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
assume: 1 / log2(1 / delta) <= 1
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall <= -1 / sqrt(N)
controls:
  - name: 1.9 in place of 4 in the equation for δ
    let:
      delta: wall_delta(1.9 * kappa * sqrt(N) + 1 / sqrt(N))
  - name: no logarithm in the equation for δ
    let:
      delta: min(4 * kappa * sqrt(N) + 1 / sqrt(N), 0.99)
  - name: no term 1/√N in the equation for δ
    let:
      delta: wall_delta(4 * kappa * sqrt(N))
  - name: the rate N^(−0.49)
    claim: wall <= -1 / N^0.49
  - name: no bound on α
    assume: []
  - name: cones three times as wide as δ allows for
    with: { kappa: 3 * kappa }
survivors:
  - of: 1 / log2(1 / delta) <= 1
    because: The lemma is true for α up to 3, as `wall-value-exact` shows. A control shows that some bound is needed.
