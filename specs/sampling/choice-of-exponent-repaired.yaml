id: choice-of-exponent-repaired
title: With p raised to 1, the count is still O(d^(1/3)/ε^(2/3))
source: Theorem 4, proof
statement: >-
  Let $\eta = \ln(d(LR/\epsilon)^2)$ and $p = \max(1, (\eta - 12)/9)$. The count
  $e^{\eta(p+1)/(3p+4)}(LR/\epsilon)^{2/(3p+4)}$ is within 8 times $e^{\eta/3}$. The worst case is $d = 1$, where their
  ratio is $\exp(2\eta/(3(3p+4)))$.
repairs: choice-of-exponent
forall:
  eta: { real: [0, 1000] }
let:
  p: max(1, (eta - 12) / 9)
claim: exp(2 * eta / (3 * (3 * p + 4))) <= 8
controls:
  - name: within 7 times
    claim: exp(2 * eta / (3 * (3 * p + 4))) <= 7
