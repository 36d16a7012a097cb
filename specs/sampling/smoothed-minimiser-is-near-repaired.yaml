id: smoothed-minimiser-is-near-repaired
title: With a penalty outside the ball, the minimiser stays near
source: Theorem 4, proof
statement: >-
  Add $L\max(0, \|x\| - R)$ to $f$. That keeps the minimum and is $2L$-Lipschitz, and every minimiser of its smoothing
  is within $R + 2\sqrt{d}\,r$. Here $d = L = R = 1$.
repairs: smoothed-minimiser-is-near
rests_on: [Lemma 8]
forall:
  b: { real: [1e-6, 1], scale: log }
  r: { real: [0.001, 1], scale: log }
  tau: { real: [0.001, 1], scale: log }
run:
  experiment: smoothed-minimiser
  with: { shallow: b, rounding: tau, radius: r, penalty: 1 }
claim: distance <= 1 + 2 * r
cases: 60
controls:
  - name: no penalty
    with: { penalty: 0 }
