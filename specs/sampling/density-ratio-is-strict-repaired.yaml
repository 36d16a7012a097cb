id: density-ratio-is-strict-repaired
title: The ratio of densities is at most e
source: Lemma 23, proof
statement: For $|t| \le 1$ and $s > 0$, $t - s^2/2 \le 1$. So the ratio of densities is at most $e$, and below 3.
repairs: density-ratio-is-strict
forall:
  t: { real: [-1, 1] }
  s: { real: [0.001, 0.25] }
claim:
  - t - s^2 / 2 <= 1
  - exp(t - s^2 / 2) <= 3
controls:
  - name: below 2.7
    claim: exp(t - s^2 / 2) <= 2.7
