id: lemma-diameter-sharp
title: With δ = 0 one step goes no farther than a factor 1/√(1 − σ²)
source: Lemma 17, proof
statement: >-
  For every convex $g$, a step from $\tilde x$ with $\|\lambda\nabla g(y) + y - \tilde x\| \le \sigma\|y - \tilde
  x\|$ has both $\|y - x^*\|$ and $\|y - \tilde x\|$ at most $\|\tilde x - x^*\|/\sqrt{1-\sigma^2}$. At the first
  step the first is less than Lemma 17's bound by a factor $4\sqrt{2(1+\sigma)}$. With $\sigma = \alpha + 1/c$ the
  second bounds the steps of Lemma 29 that are not short.
sharpens: [lemma-diameter, lemma-long-step]
forall:
  d: { int: [1, 1e6], scale: log }
  sigma: { real: [0, 0.99] }
  lambda: { real: [1e-3, 1e3], scale: log }
  g: { function: convex, dim: d }
  x: { vector: d }
  r: { vector: d }
let:
  best: argmin(g)
  y: prox(g, lambda, x + r)
assume: norm(r) <= sigma * norm(y - x)
claim:
  - (1 - sigma^2) * norm(y - best)^2 <= norm(x - best)^2
  - (1 - sigma^2) * norm(y - x)^2 <= norm(x - best)^2
cases: { quick: 400, full: 10000 }
controls:
  - name: one per cent nearer
    claim: (1 - sigma^2) * norm(y - best)^2 <= 0.98 * norm(x - best)^2
  - name: one per cent shorter
    claim: (1 - sigma^2) * norm(y - x)^2 <= 0.98 * norm(x - best)^2
