id: overview-iteration-count-repaired
title: The exponent −(2p+4)/(3p+4) reaches ε
source: Section 3.2
statement: With $k = d^{(p+1)/(3p+4)}\epsilon^{-(2p+4)/(3p+4)}$, the error is $d^0\epsilon^1$.
repairs: overview-iteration-count
forall:
  p: { real: [1, 1000], scale: log }
let:
  of_d: (p + 1) / (3 * p + 4)
  of_eps: -(2 * p + 4) / (3 * p + 4)
claim:
  - (p + 1) / 2 - (3 * p + 4) / 2 * of_d == 0
  - -(p + 1) - (3 * p + 4) / 2 * of_eps == 1
controls:
  - name: the limit −2/3
    let: { of_eps: -2/3 }
