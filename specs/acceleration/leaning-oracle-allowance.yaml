id: leaning-oracle-allowance
title: The adversaries that always err one way are proximal oracles, and spend their allowance
source: Definition 5
statement: >-
  The oracles that seek the longest and the shortest step have a residual of 99% to 100% of $\alpha\,\omega(s)s + \delta$.
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  q: { values: [2, 3, 4] }
  n: { int: [1, 8] }
  R: { real: [1e-6, 1e6], scale: log }
  stiffness: { real: [1e-3, 1e4], scale: log }
  gamma: { real: [1, 3] }
  p: { real: [0.001, gamma] }
  b: { values: [0, 1] }
  oracle: { choices: [outward, inward] }
  offset: { real: [1e-3, 1e2], scale: log }
  alpha: { real: [0, 0.9] }
  noise: { real: [1e-9, 1], scale: log }
let:
  delta: noise * R
run:
  experiment: proximal_step
  with:
    shape: shape
    frame: frame
    degree: q
    dim: n
    width: R
    lipschitz: stiffness * R^(2 - q)
    floor: b
    coefficient: R^-p
    power: p
    optimum: R
    offset: offset * R
    oracle: oracle
    alpha: alpha
    delta: delta
derive:
  allowance: alpha * weight * length + delta
claim: 0.99 * allowance <= residual <= allowance
cases: { quick: 40, full: 2000 }
controls:
  - name: half the allowance
    claim: residual <= allowance / 2
