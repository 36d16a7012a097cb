id: step-speed-constants
title: The constant 12
source: Lemma 31, proof
statement: $(2+\gamma) \cdot 4\mu R \le 12\mu\gamma R$ for $\gamma \ge 1$.
forall:
  gamma: { real: [1, 1e9], scale: log }
claim: (2 + gamma) * 4 <= 12 * gamma
controls:
  - name: 11 in place of 12
    claim: (2 + gamma) * 4 <= 11 * gamma
