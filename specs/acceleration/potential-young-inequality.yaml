id: potential-young-inequality
title: The step condition, squared
source: Theorem 14, proof
statement: >-
  With $t = (1-\sigma)/\sigma$: $(\sigma s + e)^2 \le \sigma s^2 + e^2/(1-\sigma)$, where $e = \lambda\delta$ and $s =
  1$.
forall:
  sigma: { real: [1e-6, 1 - 1e-6] }
  e: { real: [0, 1e30] }
claim: (sigma + e)^2 <= sigma + e^2 / (1 - sigma)
controls:
  - name: no factor on the error
    claim: (sigma + e)^2 <= sigma + e^2
