id: smoothed-minimiser-is-near
title: The smoothed function has a minimiser within R
source: Theorem 4, proof
statement: >-
  The proof applies Theorem 7 to $g$ with the $R$ and $x^*$ of $f$, which needs $g$ to have a minimiser within $R$. Here
  $d = L = R = 1$ and $r = \epsilon$, and $f$ is convex and differentiable, with slopes from $-b$ to 1.
forall:
  b: { real: [1e-6, 1e-3], scale: log }
  # Near ε = LR the start is already a solution, and a witness would show nothing.
  eps: { values: [0.1] }
  tau: { real: [0.001, 0.01], scale: log }
run:
  experiment: smoothed-minimiser
  with: { shallow: b, rounding: tau, radius: eps }
claim: distance <= 1
cases: 40
expect: refuted
fault: step
consequence: >-
  Smoothing moves the minimiser, without bound as $b \to 0$, and at $b = 0$ the function $g$ has none. The repair costs
  a constant factor.
