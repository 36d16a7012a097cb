id: smoothing-leaves-room
title: An ε-minimiser of g is an ε-minimiser of f, with no constant lost
source: Theorem 4, proof
statement: >-
  With $r = \epsilon/(\sqrt{d}\,L)$, a point within $\epsilon$ of the minimum of $g$ is within $\epsilon$ of that of
  $f$. Here $L = \epsilon = 1$, and $f$ is a norm with its kink rounded, so that it is differentiable.
forall:
  function: { choices: [absolute, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  distance: { real: [0, 3] }
let:
  r: 1 / sqrt(d)
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, rounding: r / 10, distance: distance / r }
given: smoothed_rise <= 1
claim: rise <= 1
cases: 60
expect: refuted
consequence: >-
  This is no fault of the paper, which claims the accuracy only inside $O(\cdot)$. The output is within $2\epsilon$, and
  an implementation must halve $\epsilon$.
