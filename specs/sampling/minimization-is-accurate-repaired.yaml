id: minimization-is-accurate-repaired
title: The practical variant minimises convex Lipschitz functions
source: Theorem 4
statement: >-
  For convex $f$, the method returns an $x$ with $f(x) - f(x^*) \le \epsilon$, with probability $1 - \nu$. It runs with
  the practical constants, from sampled gradients alone. Here $L = 1$.
untestable: >-
  The printed constants need over $10^{45}$ samples a round, so no run of them can be observed. The practical variant
  draws far fewer, and has its own proximal step and line search. `joined-method-is-accurate` runs the four printed algorithms.
repairs: minimization-is-accurate
rests_on: [Theorem 7, Lemma 8, Lemma 9, Theorem 24]
forall:
  problem: { choices: [l2-norm, l1-norm, max-norm, max-affine] }
  d: { int: [1, 64], scale: log }
  R: { real: [1e-12, 1e12], scale: log }
  inverse: { real: [0.5, 12], scale: log }
  reach: { values: [1e-6, 0.3, 1] }
let:
  eps: R / inverse
  nu: 1/10
run:
  experiment: minimize
  with: { problem: problem, dim: d, accuracy: eps, radius: R, reach: reach }
claim: gap <= eps
probability:
  fails_at_most: nu
  trials: { quick: 44, full: 100 }
cases: { quick: 4, full: 120 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: a minimiser three radii away
    probability: { fails_at_most: nu, trials: 12 }
    forall: { problem: { choices: [l2-norm] }, d: { values: [1] }, inverse: { values: [4] }, reach: { values: [3] } }
  - name: an f that is not convex
    probability: { fails_at_most: nu, trials: 12 }
    forall: { problem: { choices: [hidden-well] }, d: { values: [8] }, inverse: { values: [5] }, reach: { values: [1] } }
  - name: a method that aims at the wrong accuracy
    probability: { fails_at_most: nu, trials: 12 }
    forall: { problem: { choices: [l2-norm] }, d: { values: [1] }, inverse: { values: [4] }, reach: { values: [1] } }
    with: { accuracy: 4 * eps }
