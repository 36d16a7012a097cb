id: taylor-growth-exponent
title: The Taylor weight has γ = p − 2
source: Section C
statement: >-
  For $\omega(s) = Ks^{p-1}$, $s\,\omega^{\prime}(s)/\omega(s) = p - 2$. That would give $\omega(2s) =
  2^{p-2}\omega(s)$.
forall:
  p: { int: [3, 20] }
  s: { real: [1e-3, 1e3], scale: log }
claim: (2 * s)^(p - 1) == 2^(p - 2) * s^(p - 1)
expect: refuted
fault: notation
consequence: It is p − 1, and Theorem 7 needs γ = max(1, p − 1). The rate is unchanged.
