id: wall-value-exact
title: The wall's exact value at the optimum
source: Lemma 2
sharpens: wall-value-at-optimum
statement: >-
  If $\kappa\sqrt{N} \le \delta$, then $W(x^*) = -1/\sqrt{N} - (3 - \alpha)\kappa\sqrt{N}$. So the conclusion of
  Lemma 2 holds for every $\alpha \le 3$.
forall:
  N: { int: [1, 300], scale: log }
  kappa: { real: [1e-9, 1], scale: log }
let:
  delta: wall_delta(4 * kappa * sqrt(N) + 1 / sqrt(N))
  alpha: 1 / log2(1 / delta)
assume: kappa * sqrt(N) <= delta
run:
  experiment: wall
  with: { dim: 1e15, vectors: N, kappa: kappa, delta: delta, point: optimum }
claim: wall == -1 / sqrt(N) - (3 - alpha) * kappa * sqrt(N)
cases: 60
controls:
  - name: the conclusion of Lemma 2 up to alpha = 4
    forall:
      kappa: { real: [1/4 / sqrt(N), 1 / sqrt(N)] }
    assume: alpha <= 4
    claim: wall <= -1 / sqrt(N)
