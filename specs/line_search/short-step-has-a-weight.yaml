id: short-step-has-a-weight
title: Algorithm 4 always returns a λ
source: Theorem 19, proof
statement: >-
  Algorithm 4 returns a $\theta > 0$, so that $\lambda = (1-\theta)^2A/\theta$ exists, as Theorem 19 says. It returns $\ell$
  whenever the step there is short. Here $\omega(s) = s$, $g(x) = (x - 1)^2/2$, and both ends are near the minimiser.
forall:
  offset: { real: [0, 1e-15] }
  A: { real: [1/32, 10], scale: log }
let:
  c: 64
  delta: 1e-7
  eps: 0.1
run:
  experiment: line_search
  with: { first: offset, delta: delta, total_weight: A, radius: 1, accuracy: eps, gamma: 1, threshold: c }
given: is_minimizer == 1
claim: lower > 0
precision: 128
expect: refuted
fault: notation
consequence: >-
  A short step can be at θ = 0, where λ is infinite. Theorem 20 uses only its point. Promise λ only for a step that is not
  short, or test u before ℓ: when ℓ = 0, the step at u is short too.
