id: lemma-long-step
title: No answer of the oracle is farther than 8cμR
source: Lemma 29
statement: >-
  For every convex $g$, if $16(\alpha + 1/c)\gamma \le 1$, $\|\tilde x - x^*\| \le \mu R$ and $\delta \le 8\mu
  R\,\omega(8\mu R)$, then an oracle's step has the length $s \le 8c\mu R$. Here $\omega(s) = b + b's^p$.
rests_on: [Lemma 27]
forall:
  d: { int: [1, 1e6], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0, gamma] }
  share: { real: [0, 1] }
  c: { real: [16 * gamma, 1000 * gamma], scale: log }
  alpha: { real: [0, 1 / (16 * gamma) - 1 / c] }
  weight: { real: [1e-3, 1e3], scale: log }
  room: { real: [1, 100], scale: log }
  g: { function: convex, dim: d }
  x: { vector: d }
  r: { vector: d }
let:
  best: argmin(g)
  # μR, which is at least the distance to the minimiser.
  radius: room * norm(x - best)
  # Any point is this proximal point, for the residual `weight` times r.
  y: prox(g, 1 / weight, x + r)
  s: norm(y - x)
  omega(t): weight * (1 - share + share * (t / s)^p)
  # The least δ that allows this answer.
  delta: max(0, weight * (norm(r) - alpha * s))
assume:
  - s > 0
  - delta <= 8 * radius * omega(8 * radius)
claim: s <= 8 * c * radius
cases: { quick: 300, full: 8000 }
controls:
  - name: no bound on δ
    assume: s > 0
  - name: no factor c
    claim: s <= 8 * radius
