id: line-search-guarantee
title: The line search, for any twice differentiable function
source: Theorem 19
statement: >-
  For a twice differentiable $g$, the line search returns a short step, with $\omega(s)s \le c\delta$ and $g(y) \le
  g^* + \epsilon$, or a longer one with $\frac12 \le \lambda\omega(s) \le 1$ that meets Definition 5. Here $g$ is a
  cosine, and both ends are at one of its maxima. Since $\omega$ is at least twice the curvature of $g$, only short
  steps meet Definition 5 there, so no algorithm has a valid answer.
rests_on: [Theorem 35]
forall:
  L: { real: [0.1, 0.5], scale: log }
  eps: { real: [1e-4, 1e-2], scale: log }
  A: { real: [1/34, 1 / eps], scale: log }
let:
  alpha: 0
  c: 64
  delta: eps / (9 * c * (c + 1) * 8)
run:
  experiment: line_search
  with:
    shape: cosine
    lipschitz: L
    first: 1
    floor: 1
    delta: delta
    total_weight: A
    radius: 1
    accuracy: eps
    gamma: 1
    threshold: c
claim:
  - pull > c * delta or gap <= eps
  - pull <= c * delta or 1/2 <= zeta <= 1
  - pull <= c * delta or residual <= alpha * pull + delta
precision: 128
expect: refuted
fault: notation
consequence: >-
  Convexity is missing from the hypotheses. Appendix E assumes it throughout, and Theorem 20, the only user, has it.
