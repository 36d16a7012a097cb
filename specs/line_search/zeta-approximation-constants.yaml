id: zeta-approximation-constants
title: The constants 7/8 and 5/4
source: Lemma 28, proof
statement: >-
  For $64e\gamma^2 \le 1$: $(1 - 8e\gamma)^\gamma \ge 7/8$ and $(1 + 8e\gamma)^\gamma \le 5/4$.
forall:
  gamma: { real: [1, 1e6], scale: log }
  share: { real: [0, 1] }
let:
  e: share / (64 * gamma^2)
claim:
  - (1 - 8 * e * gamma)^gamma >= 7/8
  - (1 + 8 * e * gamma)^gamma <= 5/4
controls:
  - name: 9/8 in place of 5/4
    claim: (1 + 8 * e * gamma)^gamma <= 9/8
