id: step-has-a-kink
title: The exact step need not be differentiable
source: Lemma 31, proof
statement: >-
  For $g(x) = \max(x, 0)^3/3$ and $\omega(s) = s$, the exact step from $\tilde x$ has the length $\max(\tilde x, 0)/2$. It
  is Lipschitz across the kink at 0.
forall:
  offset: { real: [1e-3, 1e3], scale: log }
run:
  experiment: zeta
  with: { shape: ramp, degree: 3, lipschitz: 2, optimum: 0, first: offset, second: offset, position: 1/8, other: 7/8 }
claim:
  - center_gap == 0 or exact_length == center_distance / 2
  - center_gap > 0 or exact_length == 0
  - step_change <= span * (7/8 - 1/8) / 2
cases: { quick: 20, full: 400 }
controls:
  - name: the same slope on both sides
    claim: exact_length == center_distance / 2
