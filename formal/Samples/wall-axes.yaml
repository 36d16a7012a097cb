# The hidden vectors are axes, and alpha is 1/2.
kappa: 1/10
delta: 1/4
gamma: 1/100
vectors:
  - [1, 0, 0]
  - [0, 1, 0]
points:
  - [0, 0, 0]  # origin
  - [0, 0, -16/25]  # outside_the_cones
  - [0, 0, -1]  # on_the_sphere
  - [1/2, 1/100, -3/5]  # one_pinned
  - [0, 1/100, 0]  # levels_tie
