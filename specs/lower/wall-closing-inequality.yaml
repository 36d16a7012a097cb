id: wall-closing-inequality
title: The closing inequality of Lemma 2
source: Lemma 2, proof
statement: >-
  With the lemma's $\alpha \le 1$ and $\delta$,
  $-2\alpha\delta^{1+\alpha} + 2(1+\alpha)\kappa\sqrt{N} \le -1/\sqrt{N}$.
forall:
  N: { int: [1, 1e12], scale: log }
  kappa: { real: [1e-15, 1], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
assume: alpha <= 1
claim: -2 * alpha * delta^(1 + alpha) + 2 * (1 + alpha) * kappa * sqrt(N) <= -1 / sqrt(N)
cases: 500
controls:
  - name: alpha up to 1.1
    assume: alpha <= 1.1
