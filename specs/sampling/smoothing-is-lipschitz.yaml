id: smoothing-is-lipschitz
title: Smoothing keeps the Lipschitz constant
source: Lemma 8
statement: $\|\nabla g(y)\| \le L$ for every $y$. Both sides scale with $L$, so $L = 1$.
forall:
  function: { choices: [absolute, hinge, l1-norm, l2-norm, cosine] }
  d: { int: [1, 256], scale: log }
  r: { real: [1e-9, 1e9], scale: log }
  t: { real: [0, 30] }
run:
  experiment: smoothing
  with: { function: function, dim: d, radius: r, distance: t }
claim: slope <= 1
cases: 60
controls:
  - name: a thousandth less
    claim: slope <= 0.999
