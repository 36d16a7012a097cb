id: cap-concentration
title: The measure of a spherical cap
source: Lemma 10, proof
statement: For $u$ uniform on the sphere of $\mathbb{R}^n$, $P(|u_1| \ge t) \le 2\exp(-n t^2 / 2)$.
forall:
  n: { int: [2, 1e15], scale: log }
  t: { real: [0, "min(1, 30 / sqrt(n))"] }
run:
  experiment: cone-tail
  with: { dim: n, threshold: t }
claim: tail <= 2 * exp(-n * t^2 / 2)
cases: 100
controls:
  - name: a tenth more in the exponent
    claim: tail <= 2 * exp(-1.1 * n * t^2 / 2)
