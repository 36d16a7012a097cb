id: sample-slab-tail
title: The taper χ rarely acts
source: Lemma 23, proof
statement: >-
  With $s = \|y - c\|/r \le \eta/4$, $P(|(x - c) \cdot (y - c)| > r^2/2) \le \exp(-1/(32 s^2))$, which is at most
  $\exp(-1/(2\eta^2))$. The two-sided tail needs no factor of 2.
rests_on: [slab-threshold]
forall:
  s: { real: [0.0075, 0.25] }
run:
  experiment: sample-tails
  with: { dim: 1, eta: 4 * s, step: s }
claim: slab_tail <= exp(-1 / (32 * s^2))
controls:
  - name: a twelfth of it
    claim: slab_tail <= exp(-1 / (32 * s^2)) / 12
