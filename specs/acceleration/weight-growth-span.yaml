id: weight-growth-span
title: The total weight stays within a factor 4 for k/J iterations
source: Lemma 18, proof
statement: >-
  If $A_k < 4^JA_1$, then $A_j < 4A_i$ for some $1 \le i \le j \le k$ with $j - i \ge k/J$. Here $A_t$ is geometric,
  with $A_k = 4^{\mathrm{share}\cdot J}A_1$.
forall:
  J: { int: [2, 100], scale: log }
  k: { int: [2 * J + 1, 1e4], scale: log }
  share: { real: [0.5, 0.99] }
let:
  span: min(k - 1, ceil((k - 1) / (share * J)) - 1)
claim: span >= k / J
expect: refuted
fault: step
consequence: >-
  The k weights have only k − 1 gaps, and j − i is whole. What is true is j − i ≥ k/(2J). The proof gives away the
  same factor later, so the lemma keeps its constants.
