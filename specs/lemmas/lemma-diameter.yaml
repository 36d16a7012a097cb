id: lemma-diameter
title: The iterates stay within μ‖x*‖ of the minimiser
source: Lemma 17
statement: >-
  For every convex $g$, $\mu = 4\sqrt2/\sqrt{1-\sigma}$ and $\delta \le \|x^*\|/(\mu A_K)$, $\|(1-\theta)x_K +
  \theta y_K - x^*\| \le \mu\|x^*\|$ for $\theta \in [0, 1]$. Here $K \le 3$.
rests_on: [Lemma 15]
forall:
  d: { int: [1, 1e6], scale: log }
  K: { int: [1, 3] }
  sigma: { real: [0, 0.99] }
  lambda1: { real: [1e-2, 1e2], scale: log }
  lambda2: { real: [1e-2, 1e2], scale: log }
  lambda3: { real: [1e-2, 1e2], scale: log }
  reach: { real: [1e-3, 10], scale: log }
  delta: { real: [0, 1] }
  theta: { real: [0, 1] }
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
  mu: 4 * sqrt(2) / sqrt(1 - sigma)
assume:
  - delta <= norm(best) / (mu * A[K])
  - all(norm(r[k]) <= sigma * step[k] + lambda[k] * delta for k in 1..K)
claim: norm((1 - theta) * x[K] + theta * y[K] - best) <= mu * norm(best)
cases: { quick: 150, full: 4000 }
controls:
  - name: no condition on the steps
    assume: delta <= norm(best) / (mu * A[K])
  - name: no farther than the start
    claim: norm((1 - theta) * x[K] + theta * y[K] - best) <= norm(best)
