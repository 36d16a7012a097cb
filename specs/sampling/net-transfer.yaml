id: net-transfer
title: Moving to the nearest point of the net costs little
source: Lemma 9, proof
statement: >-
  Let $E = \exp(-1/(2\eta^2))$. The net's mesh is $\eta rE/(12\sqrt{d})$. Across it $\nabla g$ moves by at most $LE$, and
  $v$ by at most $2LE$. With the bias $2LE$ that makes $5LE$. Everything is in units of $LE$, with $r = 1$.
rests_on: [Lemma 8, Lemma 23]
forall:
  d: { int: [1, 1e15], scale: log }
  eta: { real: [1e-6, 1], scale: log }
let:
  mesh: eta / 4 / (3 * sqrt(d))
  of_field: mesh * 20 * sqrt(d) / eta
claim:
  - mesh <= 1
  - of_field <= 2
  - 2 + mesh + of_field <= 5
controls:
  - name: 1.6 in place of 2
    claim: of_field <= 1.6
