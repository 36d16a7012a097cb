id: lemma-exact-step
title: An exact step minimises G, which has the curvature ω
source: Lemma 26
statement: >-
  For every convex $g$, let $G(y) = g(y) + W(\|y - x\|)$ with $W'(s) = \omega(s)s$. A point $y^*$ with $\nabla
  g(y^*) + \omega(\|y^* - x\|)(y^* - x) = 0$ minimises $G$. Also $(\nabla G(y) - \nabla G(z))\cdot(y - z)$ is at
  least $\|y - z\|^2$ times the mean of $\omega$ at the two points, which as $z \to y$ is $\nabla^2G(y) \succeq
  \omega I$. Here $\omega(s) = b + cs^p$.
rests_on: [Definition 5]
forall:
  d: { int: [1, 1e6], scale: log }
  p: { values: [1, 2, 3] }
  weight: { real: [1e-3, 1e3], scale: log }
  share: { real: [0, 1] }
  g: { function: convex, dim: d }
  x: { vector: d }
  y: { vector: d }
  z: { vector: d }
let:
  # ω is scaled so that it is `weight` at the length of the exact step.
  exact: prox(g, 1 / weight, x)
  length: norm(exact - x)
  omega(s): weight * (1 - share + share * (s / length)^p)
  W(s): weight * s^2 * ((1 - share) / 2 + share * (s / length)^p / (p + 2))
  G(y): g(y) + W(norm(y - x))
  slope(y): grad(g, y) + omega(norm(y - x)) * (y - x)
  curvature: (omega(norm(y - x)) + omega(norm(z - x))) / 2
assume: length > 0
claim:
  - G(exact) <= G(y)
  - dot(slope(y) - slope(z), y - z) >= curvature * norm(y - z)^2
cases: { quick: 200, full: 8000 }
controls:
  - name: a penalty ω(s)s²/2
    forall:
      d: { int: [1, 2] }
      share: { real: [0.5, 1] }
    cases: 1000
    let:
      W(s): omega(s) * s^2 / 2
  - name: one per cent more curvature
    claim: dot(slope(y) - slope(z), y - z) >= 1.01 * curvature * norm(y - z)^2
