id: tunable-query-constant-repaired
title: The constant 1500 holds without the rounding to 170
source: Theorem 20, proof
statement: $160\mu Rc/\delta' + 9R^2/\epsilon \le 1500\mu^2R^2c^2[(1+\alpha)c+1]/\epsilon$.
repairs: tunable-query-constant
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
  B: (1 + alpha) * c + 1
assume: 64 * (alpha + 1 / c) <= 1
claim: 160 * 9 + 9 / (mu^2 * c^2 * B) <= 1500
controls:
  - name: 1440
    claim: 160 * 9 + 9 / (mu^2 * c^2 * B) <= 1440
