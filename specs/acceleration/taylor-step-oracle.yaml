id: taylor-step-oracle
title: The regularised Taylor step is a proximal oracle
source: Lemma 21
main: true
statement: >-
  If $\nabla^pg$ is $L_p$-Lipschitz, the minimiser of $g_p(y;x) + \frac{L_p+L}{p!}\|y-x\|^{p+1}$ is a
  $((1+p)^{-1}(1+L/L_p)^{-1}, 0)$-approximate oracle for $\omega(s) = \frac{(L_p+L)(p+1)}{p!}s^{p-1}$.
rests_on: [Definition 5]
forall:
  shape: { choices: [power, hyperbola] }
  frame: { choices: [axes, rotated, chain] }
  p: { int: [1, 3] }
  n: { int: [1, 5] }
  Lp: { real: [1e-3, 1e3], scale: log }
  width: { real: [1e-1, 1e1], scale: log }
  offset: { real: [1e-2, 1e2], scale: log }
  surplus: { real: [0, 1000] }
let:
  factorial: max(1, p * (p - 1))
  M: Lp * (1 + surplus)
  alpha: 1 / (1 + p) / (1 + surplus)
run:
  experiment: proximal_step
  with:
    shape: shape
    frame: frame
    degree: p + 1
    dim: n
    lipschitz: Lp
    width: width
    offset: offset
    oracle: taylor
    regularization: M
    coefficient: M * (p + 1) / factorial
    power: p - 1
claim: residual <= alpha * weight * length
cases: { quick: 150, full: 5000 }
controls:
  - name: 99% of α at order 1
    forall:
      p: { values: [1] }
    claim: residual <= 0.99 * alpha * weight * length
  - name: 99% of α at order 2
    forall:
      p: { values: [2] }
    claim: residual <= 0.99 * alpha * weight * length
  - name: 99% of α at order 3
    forall:
      p: { values: [3] }
    claim: residual <= 0.99 * alpha * weight * length
  - name: a derivative that is 2L_p-Lipschitz
    with: { lipschitz: 2 * Lp }
  - name: ω with p in place of p + 1
    with: { coefficient: M * p / factorial }
