id: lemma-short-step
title: A short step ends at an ε-optimal point, for every convex function
source: Lemma 30
statement: >-
  For every convex $g$, under the hypotheses of Theorem 19, a step with $\omega(s)s \le c\delta$ has $g(y) - g^* \le
  \epsilon$. Here $\epsilon = 9c((1+\alpha)c + 1)\mu R\delta$, the least that they allow, and $\omega(s) = b +
  b's^p$.
rests_on: [Lemma 29]
forall:
  d: { int: [1, 1e6], scale: log }
  gamma: { real: [1, 6] }
  p: { real: [0, gamma] }
  share: { real: [0, 1] }
  c: { real: [64 * gamma^2, 1000 * gamma^2], scale: log }
  alpha: { real: [0, 1 / (64 * gamma^2) - 1 / c] }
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
  # The least δ that allows this answer and makes it short.
  delta: weight * max(s / c, norm(r) - alpha * s)
  B: (1 + alpha) * c + 1
assume:
  - s > 0
  - delta <= 8 * radius * omega(8 * radius)
claim: g(y) - g(best) <= 9 * c * B * radius * delta
cases: { quick: 200, full: 8000 }
controls:
  - name: a step that need not be short
    let:
      delta: weight * max(0, norm(r) - alpha * s)
  - name: less than B times μRδ
    forall:
      d: { int: [1, 2] }
      room: { real: [1, 1.1] }
    cases: 1000
    claim: g(y) - g(best) <= B / 2 * radius * delta
