id: lemma-potential
title: The potential of Algorithm 3 stays below its start plus the errors
source: Theorem 14
statement: >-
  For every convex $g$ and every run of Algorithm 3, $A_K(g(y_K) - g^*) + \frac12\|x_K - x^*\|^2 + \sum_i
  \frac{(1-\sigma)A_i}{2\lambda_i}\|y_i - \tilde x_{i-1}\|^2 \le \frac12\|x^*\|^2 + \delta_K$. Here $K \le 3$;
  lemma-potential-step has the step from any state.
rests_on: [Remark 13]
forall:
  d: { int: [1, 1e6], scale: log }
  K: { int: [1, 3] }
  sigma: { real: [0, 0.99] }
  lambda1: { real: [1e-2, 1e2], scale: log }
  lambda2: { real: [1e-2, 1e2], scale: log }
  lambda3: { real: [1e-2, 1e2], scale: log }
  reach: { real: [1e-3, 10], scale: log }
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
assume: all(norm(r[k]) <= sigma * step[k] + lambda[k] * delta for k in 1..K)
claim: potential(K) <= norm(best)^2 / 2 + error(K)
cases: { quick: 150, full: 4000 }
controls:
  - name: no allowance for the errors
    claim: potential(K) <= norm(best)^2 / 2
  - name: twice the progress
    claim: potential(K) + progress(K) <= norm(best)^2 / 2 + error(K)
