id: call-count-rounding-repaired
title: The number of calls, rounded up and with a call at an end
source: Theorem 19, proof
statement: >-
  As $c \ge 64$ and $E \le S$, $1/\tau \le 300(1 + E + 9S)$ gives $\log_2(1/\tau) + 2 \le 6 + \log_2(160cS + 9E)$.
  Here $E = R^2\omega(8c\mu R)/\epsilon$ and $S = \mu R\,\omega(8c\mu R)/\delta \ge 1/8$.
repairs: call-count-rounding
forall:
  S: { real: [1/8, 1e100], scale: log }
  share: { real: [0, 1] }
  c: { real: [64, 1e6], scale: log }
let:
  E: share * S
claim: log2(300 * (1 + E + 9 * S)) + 2 <= 6 + log2(160 * c * S + 9 * E)
controls:
  - name: 0 in place of 6
    claim: log2(300 * (1 + E + 9 * S)) + 2 <= log2(160 * c * S + 9 * E)
