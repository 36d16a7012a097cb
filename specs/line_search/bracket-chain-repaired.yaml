id: bracket-chain-repaired
title: The closing chain, with the sharper Lemma 27
source: Theorem 35, proof
statement: >-
  For $e = \alpha + 1/c \le 1/(64\gamma^2)$: $(1-2e)^{-\gamma} \cdot \exp(1/10) \cdot (1+2e)^\gamma \cdot \frac34 \le
  1$.
rests_on: [inexact-step-length-sharp, zeta-approximation-sharp, bracket-exact-ratio]
repairs: bracket-chain
forall:
  gamma: { real: [1, 1e6], scale: log }
  share: { real: [0, 1] }
let:
  e: share / (64 * gamma^2)
claim: (1 - 2 * e)^-gamma * exp(1/10) * (1 + 2 * e)^gamma * 3/4 <= 1
controls:
  - name: the printed Lemma 27
    claim: (1 - 8 * e * gamma)^-gamma * exp(1/10) * (1 + 8 * e * gamma)^gamma * 3/4 <= 1
