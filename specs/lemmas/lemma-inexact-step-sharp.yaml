id: lemma-inexact-step-sharp
title: The two steps' lengths differ by at most (α + 1/c)s
source: Lemma 27, proof
statement: >-
  Under the hypotheses of Lemma 27 the lengths differ by at most $(\alpha + 1/c)s$. That is less than the printed
  bound by a factor $8\gamma$, and an affine $g$ attains it.
sharpens: lemma-inexact-step
forall:
  d: { int: [1, 1e6], scale: log }
  gamma: { real: [1, 6] }
  c: { real: [8 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (8 * gamma) - 1 / c] }
  weight: { real: [1e-3, 1e3], scale: log }
  tilt: { real: [-4, 4] }
  g: { function: convex, dim: d }
  x: { vector: d }
  u: { vector: d, norm: [0, 1] }
let:
  e: alpha + 1 / c
  # ω is `weight` at the oracle's step, and `exact_weight` at the exact one.
  exact_weight: weight * (1 + tilt * e)
  exact: prox(g, 1 / exact_weight, x)
  residual: 1.5 * e * weight * norm(exact - x) * u
  y: prox(g, 1 / weight, x + residual / weight)
  s: norm(y - x)
  exact_s: norm(exact - x)
  # The greatest δ with ω(s)s ≥ cδ.
  delta: weight * s / c
assume:
  - norm(residual) <= alpha * weight * s + delta
  - (exact_weight - weight) * (exact_s - s) >= 0
claim: abs(exact_s - s) <= e * s
cases: { quick: 300, full: 8000 }
controls:
  - name: a tenth less
    claim: abs(exact_s - s) <= 0.9 * e * s
