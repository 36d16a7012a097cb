# Input for `shieldwall wall`. With delta = 1/4 the wall's exponent alpha is 1/2.
kappa: 0.1
delta: 0.25
gamma: 0.01
vectors:
  - [1, 0, 0]
  - [0, 1, 0]
points:
  - [0, 0, 0.64]
  - [0.5, 0, 0]
