id: descent-decrease-survives
title: A direct argument gives the printed decrease
source: Theorem 24, proof
statement: >-
  Let $D > 5/6$ be the length of the residual $\delta_y$, in units of $L\epsilon$. With the curvature $9pL/\tilde r$, a
  step lowers the potential by at least $D\,((1 - \frac3{32})D - E) \ge \frac13$, in units of $hL^2\epsilon^2$.
sharpens: descent-chain-repaired
rests_on: [penalty-curvature-repaired]
forall:
  D: { real: [5/6, 100], scale: log }
  E: { real: [0, 1/6] }
claim: D * ((1 - 9 / (2 * 48)) * D - E) >= 1/3
controls:
  - name: a half
    claim: D * ((1 - 9 / (2 * 48)) * D - E) >= 1/2
