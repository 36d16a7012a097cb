id: lemma-error-tolerance
title: A small δ at most doubles the bound on the potential
source: Lemma 15
statement: >-
  For every convex $g$ and $\delta \le c\sqrt{1-\sigma}\|x^*\|/A_K$, $\delta_K \le c(1+3c)\|x^*\|^2$. For $c \le
  1/4$ the potential is at most $\|x^*\|^2$, and $\|x_K - x^*\| \le 2\|x^*\|$. Here $K \le 3$.
rests_on: [Theorem 14]
forall:
  d: { int: [1, 1e6], scale: log }
  K: { int: [1, 3] }
  sigma: { real: [0, 0.99] }
  lambda1: { real: [1e-2, 1e2], scale: log }
  lambda2: { real: [1e-2, 1e2], scale: log }
  lambda3: { real: [1e-2, 1e2], scale: log }
  reach: { real: [1e-3, 10], scale: log }
  c: { real: [0, 2] }
  delta: { real: [0, 1] }
  g: { function: convex, dim: d }
  r1: { vector: d, norm: [0, 1] }
  r2: { vector: d, norm: [0, 1] }
  r3: { vector: d, norm: [0, 1] }
  u1: { vector: d, norm: [0, 1] }
  u2: { vector: d, norm: [0, 1] }
  u3: { vector: d, norm: [0, 1] }
let:
  best: argmin(g)
  lambda[k]: if(k == 1, lambda1, if(k == 2, lambda2, lambda3))
  # The residual of step k, and the error of its gradient in units of δ.
  r[k]: reach * if(k == 1, r1, if(k == 2, r2, r3))
  u[k]: if(k == 1, u1, if(k == 2, u2, u3))
  A[0]: 0
  A[k + 1]: A[k] + a[k + 1]
  a[k]: (lambda[k] + sqrt(lambda[k]^2 + 4 * lambda[k] * A[k - 1])) / 2
  mix[k]: (A[k] * y[k] + a[k + 1] * x[k]) / A[k + 1]
  # Any y with a subgradient v is this proximal point, for r = λv + y − x̃.
  y[0]: 0 * best
  y[k + 1]: prox(g, lambda[k + 1], mix[k] + r[k + 1])
  v[k]: (mix[k - 1] + r[k] - y[k]) / lambda[k]
  x[0]: 0 * best
  x[k + 1]: x[k] - a[k + 1] * (v[k + 1] + delta * u[k + 1])
  step[k]: norm(y[k] - mix[k - 1])
  progress(k): sum((1 - sigma) * A[i] / (2 * lambda[i]) * step[i]^2 for i in 1..k)
  potential(k): A[k] * (g(y[k]) - g(best)) + norm(x[k] - best)^2 / 2 + progress(k)
  error(k): delta * sum(a[i] * norm(x[i] - best) + delta / (2 * (1 - sigma)) * a[i]^2 for i in 1..k)
assume:
  - delta <= c * sqrt(1 - sigma) * norm(best) / A[K]
  - all(norm(r[k]) <= sigma * step[k] + lambda[k] * delta for k in 1..K)
claim:
  - error(K) <= c * (1 + 3 * c) * norm(best)^2
  - c <= 1/4 implies potential(K) <= norm(best)^2 and norm(x[K] - best) <= 2 * norm(best)
cases: { quick: 150, full: 4000 }
controls:
  - name: no term in c²
    claim: error(K) <= c * norm(best)^2
  - name: any c
    claim: potential(K) <= norm(best)^2
