# True claims that need each of the prover's rules. Every control is false by a hair.
id: slack
forall: { x: { real: [0, 10] } }
claim: exp(x) >= x^2 + 0.999
controls: { claim: exp(x) >= x^2 + 1.001 }
---
id: interior-minimum
forall: { x: { real: [0.01, 5] }, y: { real: [-2, 2] } }
claim: x * ln(x) + (y - x)^2 + y^2 / 100 >= -0.36656
controls: { claim: x * ln(x) + (y - x)^2 + y^2 / 100 >= -0.3665 }
---
id: tight-at-a-corner
forall: { p: { real: [1, 1e6], scale: log }, d: { int: [1, 1e15], scale: log } }
claim: 1 / (3 * p) + 1 / (3 * sqrt(d)) <= 2/3
controls: { claim: 1 / (3 * p) + 1 / (3 * sqrt(d)) < 2/3 }
---
id: logarithms-tie-at-an-end
forall: { t: { real: [1e-300, 1/2], scale: log } }
claim: ln(2 / t) <= 2 * ln(1 / t)
controls: { claim: ln(2 / t) + 1e-40 <= 2 * ln(1 / t) }
---
id: tangent
forall: { x: { real: [-5, 5] } }
claim: exp(x) >= 1 + x
controls: { claim: exp(x) > 1 + x }
---
id: second-order-contact
forall: { x: { real: [0, 3] } }
claim: [exp(x) >= 1 + x + x^2 / 2, ln(1 + x) >= x - x^2 / 2]
controls: { claim: exp(x) >= 1 + x + 0.501 * x^2 }
---
id: scale-invariant
forall:
  R: { real: [1e-30, 1e30], scale: log }
  w: { real: [1e-30, 1e30], scale: log }
  delta: { real: [1e-30, 1e30], scale: log }
  gamma: { real: [1, 1e3], scale: log }
  alpha: { real: [0, 1] }
  c: { real: [1, 1e12], scale: log }
assume: 64 * (alpha + 1 / c) * gamma^2 <= 1
claim: [360 * gamma^2 * R * w / (c * delta) <= 45/8 * R * w / delta, 8 * (alpha + 1 / c) * gamma <= 1/8]
controls: { claim: 360 * gamma^2 * R * w / (c * delta) <= 5.6 * R * w / delta }
---
id: quadratic-formula
forall: { lambda: { real: [1e-9, 1e9], scale: log }, A: { real: [0, 1e9] } }
let: { a: (lambda + sqrt(lambda^2 + 4 * lambda * A)) / 2 }
claim: [lambda * (A + a) == a^2, a >= lambda, a <= lambda + sqrt(lambda * A)]
controls: { claim: a > lambda }
---
id: variable-exponents
forall: { p: { real: [1, 100] }, d: { real: [1, 1e9], scale: log }, e: { real: [1e-9, 1], scale: log } }
let: { k: d^((p + 1) / (3 * p + 4)) * e^(-(2 * p + 4) / (3 * p + 4)) }
claim: [k^((3 * p + 4) / 2) == d^((p + 1) / 2) / e^(p + 2), k <= d^(1/3) / e]
controls: { claim: k <= d^0.33 / e }
---
id: means
forall: { a: { real: [0, 100] }, b: { real: [0, 100] }, x: { real: [-9, 9] }, y: { real: [-9, 9] } }
claim: [2 * sqrt(a * b) <= a + b, 2 * x * y <= x^2 + y^2, sqrt(a + b) <= sqrt(a) + sqrt(b)]
controls: { claim: 2.000001 * x * y <= x^2 + y^2 }
---
id: kinks
forall: { x: { real: [-3, 3] }, y: { real: [-3, 3] } }
claim: ["max(x, y) + min(x, y) == x + y", abs(x + y) <= abs(x) + abs(y)]
controls: { claim: abs(x + y) >= abs(x) + abs(y) }
---
id: only-at-integers
forall: { n: { int: [1, 1000], scale: log } }
claim: [(n - 4) * (n - 5) >= 0, n == 3 or 2^n >= n^2]
controls: { forall: { n: { real: [1, 1000], scale: log } } }
---
id: rounding
forall: { x: { real: [1, 1e6], scale: log } }
claim: [floor(x) <= x, ceil(x) < 2 * x, floor(x) > x / 2, 2^ceil(log2(x)) >= x]
controls: { claim: floor(x) >= x / 1.999 }
---
id: dependent-bounds
forall: { N: { int: [2, 1e6], scale: log }, d: { int: [N^2, 1e15], scale: log }, t: { real: [0, 1 / N] } }
claim: [N <= sqrt(d), exp(t) <= exp(1 / N), t * N + ln(N) / ln(d) <= 3/2]
controls: { claim: N < sqrt(d) }
---
id: listed-values
forall: { p: { values: [1, 2, 1/3, sqrt(2)] }, x: { real: [0, 1] }, word: { choices: [a, b] } }
claim: [x^p <= 1, p^2 * x <= 2 * p]
controls: { claim: p^2 * x < 2 * p }
---
id: open-ends
forall: { x: { real: [0, 1] } }
assume: 0 < x < 1
claim: [1 / x > 1, x^2 < x, 1 / (1 - x) >= 1 + x]
controls: { assume: 0 < x }
---
id: alternatives
forall: { x: { real: [-1, 1] } }
assume: x <= -1/2 or x >= 0
claim: [x == 0 or 1 / x >= 1 or 1 / x <= -1, not x == -1/4]
controls: { assume: [] }
---
id: root-at-zero
forall: { x: { real: [-1, 1] }, y: { real: [-1, 1] } }
assume: x^2 + y^2 <= 1
claim: [sqrt(1 - x^2 - y^2) <= 1, x + y <= 1.42]
controls: { claim: x + y <= 1.41 }
---
id: powers-in-hypotheses
forall: { x: { real: [1e-9, 1e9], scale: log }, y: { real: [1e-9, 1e9], scale: log }, p: { real: [1, 9] } }
assume: x^p <= y
claim: x <= y^(1 / p)
controls: { claim: x <= y }
---
id: wall-equation
forall: { a: { real: [1e-9, 100], scale: log } }
let: { t: wall_delta(a) }
claim: [t / log2(1 / t) == a, 0 < t < 1, t^(1 / log2(1 / t)) == 1/2]
controls: { claim: t >= a }
---
id: beyond-doubles
forall: { x: { real: [1e-400, 1e400], scale: log } }
claim: [x + 1 > x, 1 < 1 + 1e-2000, sqrt(2) < sqrt(2) + 1e-100]
controls: { claim: x >= 1e-399 }
---
id: constants
claim: [0.1 + 0.2 == 0.3, 3.14159 < pi, exp(pi * sqrt(163)) < 262537412640768744, 8^(1/3) == 2, (-2)^3 == -8]
controls: { claim: exp(pi * sqrt(163)) >= 262537412640768744 }
---
id: polynomial-error
forall: { x: { real: [0, 1/32] } }
let: { error: abs(exp(x) - (1 + x + x^2/2 + x^3/6 + x^4/24 + x^5/120)) }
claim: error <= 1.4e-12
controls: { claim: error <= 1.299e-12 }
---
id: error-below-doubles
forall: { x: { real: [-1/1024, 1/1024] } }
let: { error: abs(ln(1 + x) - x * (1 - x * (1/2 - x * (1/3 - x * (1/4 - x * (1/5 - x * (1/6 - x / 7))))))) }
claim: error <= 1.035e-25
controls: { claim: error <= 1.034e-25 }
---
id: lagrange-remainders
forall: { x: { real: [0, 1] } }
claim:
  - abs(exp(-x) - (1 - x + x^2/2 - x^3/6)) <= x^4/24
  - abs(sqrt(1 + x) - (1 + x/2 - x^2/8 + x^3/16)) <= 5 * x^4/128
  - abs((1 + x)^(1/3) - (1 + x/3 - x^2/9)) <= 5 * x^3/81
  - abs(1 / (1 + x) - (1 - x + x^2 - x^3 + x^4 - x^5)) <= x^6
controls: { claim: abs(exp(-x) - (1 - x + x^2/2 - x^3/6)) <= x^4/24.001 }
---
id: contact-outside-the-range
forall: { x: { real: [1e-30, 1], scale: log } }
claim: ln(1 + x) <= x - x^2/2 + x^3/3 - x^4/4 + x^5/5
controls: { claim: ln(1 + x) <= x - x^2/2 + x^3/3 - x^4/4 + x^5/5.001 }
---
id: irrational-contact
forall: { x: { real: [1, 2] } }
let: { t: x - 1 }
claim: exp(x) >= exp(1) * (1 + t + t^2/2 + t^3/6 + t^4/24 + t^5/120)
controls: { claim: exp(x) >= exp(1) * (1 + t + t^2/2 + t^3/6 + t^4/24 + t^5/119) }
---
id: infinite-ranges
forall: { x: { real: [1, inf] }, y: { real: [-inf, inf] }, z: { real: [36, inf] } }
claim: [x >= 0, ln(x) <= x - 1, y^2 - 3 * y + 3 > 0, z^10 <= exp(z)]
controls: { claim: y^2 - 3 * y + 2.2 > 0 }
---
id: tight-at-infinity
forall: { n: { int: [1, inf] }, x: { real: [-inf, -1] } }
claim: [1 / n <= 1, ln(1 + 1 / n) <= 1 / n, exp(1 / x) <= 1 + 1 / x + 1 / (2 * x^2)]
controls: { claim: ln(1 + 1 / n) <= 0.99 / n }
