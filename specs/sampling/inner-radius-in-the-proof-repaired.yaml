id: inner-radius-in-the-proof-repaired
title: The factor 8 costs less than four times the iterations
source: Theorem 4, proof
statement: >-
  With $\tilde r = r/(8\sqrt{\ln(60/\epsilon')})$, $\omega$ grows by $8^{p+1}$. The iteration count is proportional to its
  power $2/(3p+4)$, and so grows by less than 4.
repairs: inner-radius-in-the-proof
forall:
  p: { real: [1, 1000], scale: log }
claim: 8^(2 * (p + 1) / (3 * p + 4)) < 4
controls:
  - name: less than 3.9
    claim: 8^(2 * (p + 1) / (3 * p + 4)) < 3.9
