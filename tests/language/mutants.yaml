# Where x + y <= 5 the product is at most 25/4, so the first bound has room 40 and the second 400.
id: loose
forall: { x: { real: [0, 100] }, y: { real: [0, 100] } }
assume: [x >= y, x + y <= 5]
claim: [x * y <= 250, x * y <= 2500]
cases: 200
---
# The sides are equal at x = 1, and the claim fails past it.
id: tight
source: Lemma 1
main: true
forall: { x: { real: [0, 10] } }
assume: x <= 1
claim: 3 * x^2 <= 2 * x + x^2
cases: 200
survivors: { of: 3 * x^2 <= 2 * x + x^2, because: The last term may be a cube. }
---
# The left side is at least 20, which it is at x = 10.
id: from-below
source: Lemma 2
forall: { x: { real: [1, 100] } }
claim: x + 100 / x >= 2
cases: 200
survivors: { of: x + 100/x >= 2, room: 20, because: The constant is a round one. }
---
id: excused-too-little
forall: { x: { real: [1, 100] } }
claim: x + 100 / x >= 2
cases: 200
survivors: [{ of: x + 100 / x >= 2, room: 3, because: Little. }, { of: x > 0, because: Stale. }]
---
id: negative
forall: { x: { real: [-90, -30] } }
claim: x <= -1
cases: 200
---
id: unlimited
forall: { x: { real: [-2, -1] } }
claim: x <= 1
cases: 200
---
# No draw meets the spike, so only the prover sees that the bound is reached.
id: spike
forall: { x: { real: [0, 1] } }
claim: 1e-6 + max(0, 1 - 1e9 * abs(x - 0.3141592)) <= 1.5
cases: 200
---
# The chance of failing is 1/20.
id: rate
forall: { x: { real: [0, 1] } }
claim: x - 0.95 <= 0
probability: { fails_at_most: 0.5, trials: 4000 }
---
# The worst case of one gradient step is exactly 1/6. It needs smoothness, and no Lipschitz bound.
id: step
forall:
  f: { function: convex, dim: 2, smooth: 1, lipschitz: 100 }
  x: { vector: 2 }
assume: norm(x - argmin(f)) <= 1
claim: f(x - grad(f, x)) - f(argmin(f)) <= 2
cases: 32
---
id: untrue
forall: { x: { real: [0, 1] } }
claim: x <= 1/2
