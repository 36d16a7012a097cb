id: wall-sketch-radius-repaired
title: The radius that Lemma 2 really takes
source: Section 2.3
repairs: wall-sketch-radius
statement: >-
  With $a = 4\kappa\sqrt{N} + 1/\sqrt{N} \le 1/2$, Lemma 2's radius has $a \le \delta \le a \log_2 \sqrt{N}$. So
  $\delta$ is $\sqrt{N/d} + 1/\sqrt{N}$ up to logarithms.
forall:
  N: { int: [4, 1e12], scale: log }
  a: { real: [1 / sqrt(N), 1/2], scale: log }
claim: a <= wall_delta(a) <= a * log2(sqrt(N))
cases: 500
controls:
  - name: with no logarithm
    claim: wall_delta(a) <= 2 * a
