id: wall-sketch-radius
title: The radius that the sketch announces
source: Section 2.3
statement: >-
  It is possible to take $\delta = \sqrt{N/d}$: the wall with that radius has property 1, $W(x^*) \le -1/\sqrt{N}$.
forall:
  N: { int: [9, 1000], scale: log }
  d: { int: [1000 * N, 1e15], scale: log }
let:
  C: 12
  kappa: sqrt(C * ln(d) / d)
assume: ln(N) * N * kappa <= 1/4
run:
  experiment: wall
  with: { dim: d, vectors: N, kappa: kappa, delta: sqrt(N / d), point: optimum }
claim: wall <= -1 / sqrt(N)
expect: refuted
fault: notation
consequence: >-
  None. The wall is nowhere below −αδ, so δ must exceed 1/√N. Lemma 2 and the appendix use such a δ, and it agrees
  with √(N/d) up to logarithms at the greatest depth, which is all that the sketch needs.
