# False claims whose witnesses are awkward to state or to check.
id: false-by-a-hair
expect: refuted
claim: sqrt(2) + 1e-300 <= sqrt(2)
---
id: exact-tie
expect: refuted
claim: 8^(1/3) < 2
---
id: same-sides
expect: refuted
claim: pi > pi
---
id: at-an-irrational-end
expect: refuted
forall: { n: { int: [2, 9] }, x: { real: [0, sqrt(n)] } }
claim: x^2 < 9 or x < 3
---
id: at-an-irrational-value
expect: refuted
forall: { p: { values: [1, sqrt(3)] }, x: { real: [-ln(2), 0] } }
claim: p * exp(-x) <= 3.4641016151
---
id: negative-witness
expect: refuted
forall: { x: { real: [-2, 2] }, k: { int: [-5, 5] } }
assume: [k < -2, not x == 0]
claim: -x^3 / k + -0 >= -2^-1
---
id: with-rounding
expect: refuted
forall: { x: { real: [1, 100] } }
claim: floor(sqrt(x)) + ceil(log2(x)) <= 16
---
id: with-the-wall
expect: refuted
forall: { a: { real: [1e-6, 1], scale: log } }
claim: wall_delta(a) <= 15 * a
---
id: wall-at-a-tie
expect: refuted
claim: wall_delta(1/2) + 1e-30 <= 1/2
---
id: zero-to-a-power
expect: refuted
forall: { x: { real: [0, 1] }, y: { real: [0, 1] } }
claim: x^y < 1 or x > 0
---
id: narrow
expect: refuted
forall: { x: { real: [0, 1] } }
claim: max(0, 1e-9 - abs(x - 0.7390851)) <= 0
---
id: at-one-fraction
expect: refuted
forall: { x: { real: [0, 1] } }
claim: x^2 * (1 - x) < 4/27
---
id: awkward-names
expect: refuted
title: 'Ends the comment *) Axiom oops : False. (* and "quotes" and one more "'
source: "Two\nlines (*"
forall: { R: { real: [1, 2] }, fun: { real: [1, 2] }, S: { int: [1, 2] }, é: { real: [1, 2] }, κ: { real: [1, 2] } }
let: { exp: exp(R), v0: fun + S, PI: 3, x_: é * κ }
claim: exp + v0 + x_ + pi <= PI
---
id: on-an-infinite-range
expect: refuted
forall: { x: { real: [2, inf] }, y: { real: [-inf, inf] }, n: { int: [-inf, 0] } }
claim: x^10 <= exp(x) + n - abs(y)
---
id: at-a-computed-integer
expect: refuted
forall: { k: { int: [2, 3] }, n: { int: [1, k^2 + 1] } }
claim: n < 10
