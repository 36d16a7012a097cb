id: descent-chain-repaired
title: The same chain gives a decrease of hL²ε²/9
source: Theorem 24, proof
statement: >-
  With the curvature $9pL/\tilde r$, the printed $1/8$ becomes $3/16$. Keeping every term, the change in a step is at
  most $-(1 - \frac3{16} - \frac12)G^2 + (\frac12 + \frac3{16})E^2 \le -\frac{23}{192} < -\frac19$, in units of
  $hL^2\epsilon^2$.
repairs: descent-chain
rests_on: [penalty-curvature-repaired]
forall:
  G: { real: [2/3, 100], scale: log }
  E: { real: [0, 1/6] }
let:
  change: -(1 - 9/48 - 1/2) * G^2 + (1/2 + 9/48) * E^2
claim: change <= -1/9
controls:
  - name: an eighth
    claim: change <= -1/8
