id: smoothing-leaves-room-repaired
title: Half of ε for the smoothing and half for g suffice
source: Theorem 4, proof
statement: >-
  For convex $f$, $f \le g \le f + \sqrt{d}\,Lr$. So with $r = \epsilon/(2\sqrt{d}\,L)$, a point within $\epsilon/2$ of
  the minimum of $g$ is within $\epsilon$ of that of $f$. The penalised function of Theorem 4 has $2L$ in place of $L$,
  and so needs half this $r$. Here $L = \epsilon = 1$.
repairs: smoothing-leaves-room
rests_on: [Lemma 8]
forall:
  function: { choices: [absolute, l1-norm, l2-norm] }
  d: { int: [1, 64], scale: log }
  distance: { real: [0, 1.5] }
let:
  r: 1 / (2 * sqrt(d))
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: distance / r }
given: smoothed_rise <= 1/2
claim: rise <= 1
cases: 60
controls:
  - name: the printed r
    forall: { d: { values: [1] } }
    let: { r: 1 / sqrt(d) }
