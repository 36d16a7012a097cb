id: lemma-inexact-step
title: A step that is not short has about the length of the exact step
source: Lemma 27
statement: >-
  For every convex $g$ and non-decreasing $\omega$, if $8(\alpha + 1/c)\gamma \le 1$ and an oracle's step of length
  $s$ has $\omega(s)s \ge c\delta$, then the exact step's length is within $8(\alpha + 1/c)\gamma s$ of $s$.
rests_on: [Lemma 26]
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
claim: abs(exact_s - s) <= 8 * e * gamma * s
cases: { quick: 300, full: 8000 }
controls:
  - name: an ω that may fall
    forall:
      tilt: { real: [-7.9, 7.9] }
    assume: norm(residual) <= alpha * weight * s + delta
