id: chain-oracle-allowance
title: The quick step on the chain is a proximal oracle
source: Definition 5
statement: On the quadratic chain, the oracle that solves a tridiagonal system has a residual of at most $\alpha\,\omega(s)s$.
forall:
  n: { int: [1, 200], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  p: { real: [0, 3] }
  b: { values: [0, 1] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [1e-4, 0.1], scale: log }
run:
  experiment: proximal_step
  with: { frame: chain, dim: n, lipschitz: stiffness, floor: b, power: p, offset: offset, oracle: chain, alpha: alpha }
claim: residual <= alpha * weight * length
cases: { quick: 40, full: 2000 }
controls:
  - name: half the allowance
    claim: residual <= alpha * weight * length / 2
