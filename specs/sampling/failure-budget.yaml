id: failure-budget
title: Covering every probe of the line search costs a constant factor in samples
source: Theorem 4, proof
statement: >-
  The proof lets a field fail with probability $\rho = O(\nu/K)$. Each of the $K$ iterations draws up to $\mathcal{K}$
  fields, so $\rho = \nu/(K\mathcal{K})$ is what a union bound needs. With $\eta = \ln(d/\epsilon^2) \ge 21$,
  $\mathcal{K}$ is of order $\eta^4$ and $K$ of order $e^{\eta/3}$. Then $\ln(K\mathcal{K})$ is within 3 times the printed
  $\ln K$.
forall:
  eta: { real: [21, 1e6], scale: log }
claim: 1 + 12 * ln(eta) / eta <= 3
controls:
  - name: within twice
    claim: 1 + 12 * ln(eta) / eta <= 2
