id: gradient-step-oracle
title: A gradient step is an oracle for ω = L/2
source: Section 3.1
statement: >-
  For $L$-smooth $g$, the step $y = x - \nabla g(x)/L$ is an $(\alpha, 0)$-approximate oracle for $\omega = L/2$ with
  some $\alpha < 1$. Here $g(x) = hx^2/2$ with $h \le L$.
forall:
  L: { real: [1e-3, 1e3], scale: log }
  h: { real: [L / 1000, L] }
  x: { real: [1e-3, 1e3], scale: log }
let:
  y: x - h * x / L
claim: abs(h * y + L / 2 * (y - x)) < L / 2 * abs(y - x)
expect: refuted
fault: step
consequence: >-
  With h = L the step needs α = 1, and Theorem 7 needs α ≤ 1/128. The weight 128L with the step 1/(128L) serves, and
  recovers the same rate with another constant. No theorem uses the example.
