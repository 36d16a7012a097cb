id: resampling-level-step
title: Near the known span, no later level comes first
source: Lemma 11, proof
statement: >-
  If $\|z\| \le \delta$, $|\langle v_s, z \rangle|$ and $|\langle v_t, z \rangle|$ are at most $\kappa\|z\|$,
  $\gamma = 2\delta\kappa$ and $s > t$, then $\langle v_s, x \rangle - \gamma s \le \langle v_t, x \rangle - \gamma t$.
forall:
  kappa: { real: [1e-9, 1], scale: log }
  delta: { real: [1e-9, 1], scale: log }
  z: { real: [0, delta] }
  p: { real: [-kappa * z, kappa * z] }
  q: { real: [-kappa * z, kappa * z] }
  t: { int: [1, 1e6], scale: log }
  s: { int: [t + 1, 1e7], scale: log }
let:
  gamma: 2 * delta * kappa
claim: p - gamma * s <= q - gamma * t
controls:
  - name: the gamma of the main text
    let:
      gamma: delta * kappa
