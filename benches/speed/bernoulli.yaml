id: bernoulli
title: Bernoulli's inequality, away from its ties
forall:
  x: { real: [0.01, 10] }
  p: { real: [1.5, 20] }
claim: (1 + x)^p >= 1 + p * x
controls:
  - name: twice the slope
    claim: (1 + x)^p >= 1 + 2 * p * x
