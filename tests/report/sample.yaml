id: squares-grow
title: Squaring never shrinks a number
source: Lemma 1
statement: For $x \ge 0$, $x^2 \ge x$.
aliases: [the first lemma]
forall:
  x: { real: [0, 10] }
let:
  square: x^2
claim: square >= x
expect: refuted
fault: statement
consequence: It needs $x \ge 1$.
---
id: squares-grow-repaired
title: Squaring never shrinks a number above 1
source: Lemma 1
statement: For $x \ge 2$, $x^2 \ge x$.
repairs: squares-grow
forall:
  x: { real: [0, 10] }
assume: x >= 2
claim: x^2 >= x
controls:
  - name: no hypothesis
    assume: []
---
id: loose-bound
title: A bound with room to spare
source: Theorem 2
rests_on: [Lemma 1]
untestable: The limit of large $d$.
forall:
  d: { int: [1, 1e6], scale: log }
claim: ln(d) <= 1000 * d
---
id: tight-bound
source: Theorem 2, proof
sharpens: loose-bound
forall:
  d: { int: [1, 1e6], scale: log }
claim: ln(d) <= d / 2
---
id: seldom-large
source: Lemma 3
forall:
  x: { real: [0, 1] }
claim: x <= 0.9
probability: { fails_at_most: 0.2, fails_at_least: 0.05 }
---
id: nothing-meets-it
forall:
  x: { real: [0, 1] }
assume: x > 2
claim: x < 0
expect: vacuous
---
id: undefined
claim: 1 / (1 - 1) < 2
expect: inconclusive
