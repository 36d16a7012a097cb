id: taylor-growth-exponent-repaired
title: The Taylor weight has γ = p − 1
source: Section C
statement: For $\omega(s) = Ks^{p-1}$, $\log_2(\omega(2s)/\omega(s)) = p - 1$.
repairs: taylor-growth-exponent
forall:
  p: { int: [1, 20] }
  K: { real: [1e-3, 1e3], scale: log }
run:
  experiment: proximal_step
  with:
    offset: 1
    coefficient: K
    power: p - 1
claim: elasticity == p - 1
cases: { quick: 20, full: 200 }
controls:
  - name: p − 2
    claim: elasticity <= p - 2
