id: smoothing-leaves-room
title: An ε-minimiser of g is an ε-minimiser of f
source: Theorem 4, proof
statement: >-
  The proof takes $r = \epsilon/(\sqrt{d}\,L)$, minimises $g$ to within $\epsilon$, and reads the result as a bound on
  $f(y) - f^*$. Here $L = \epsilon = 1$, and $f$ is a norm with its kink rounded, so that it is differentiable.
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
fault: step
consequence: >-
  Smoothing alone may cost all of $\epsilon$, so the output is within $2\epsilon$. Running the method with $\epsilon/2$
  mends that, at a constant factor. Section 3.2 has it right, with $O(\epsilon)$.
