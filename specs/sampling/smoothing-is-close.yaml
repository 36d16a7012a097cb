id: smoothing-is-close
title: Smoothing changes the function by at most √d·L·r
source: Lemma 8
statement: >-
  $|g(y) - f(y)| \le \sqrt{d}\,Lr$ for every $y$, with $L = 1$. The Euclidean norm at the origin gives the proof's
  step $E\|x\| \le \sqrt{d}\,r$, which is tight as $d$ grows.
forall:
  function: { choices: [linear, absolute, hinge, l1-norm, cosine, l2-norm] }
  d: { int: [1, 2000], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 8] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: abs(excess) <= sqrt(d) * r
cases: 100
controls:
  - name: one dimension fewer
    forall: { function: { choices: [l2-norm] }, d: { int: [2, 2000], scale: log } }
    claim: abs(excess) <= sqrt(d - 1) * r
