id: smoothed-minimiser-is-near-repaired
title: With a penalty outside the ball, the minimiser stays near
source: Theorem 4, proof
statement: >-
  Add $L\max(0, \|x\| - R)$ to $f$. That keeps the minimum and is $2L$-Lipschitz, and every minimiser of its smoothing
  is within $R + 2\sqrt{d}\,r$. With $r = \epsilon/(4\sqrt{d}\,L)$, a point within $\epsilon/2$ of that smoothing's
  minimum is within $\epsilon$ of the minimum of $f$. Here $d = L = R = 1$.
repairs: smoothed-minimiser-is-near
rests_on: [Lemma 8]
forall:
  b: { real: [1e-6, 1], scale: log }
  eps: { real: [0.004, 1], scale: log }
  tau: { real: [1e-6, 1], scale: log }
let:
  r: eps / 4
run:
  experiment: smoothed-minimiser
  with: { shallow: b, rounding: tau, radius: r, penalty: 1, slack: eps / 2 }
claim:
  - distance <= 1 + 2 * r
  - gap <= eps
cases: 60
controls:
  - name: no penalty
    with: { penalty: 0 }
  - name: r = ε/(2√d·L), which forgets that the penalty doubles L
    let: { r: eps / 2 }
