id: work-exponents
title: Depth times Lemma 9's N has the exponents 4/3 and 8/3
source: Theorem 4, proof
statement: >-
  Let $N(d, X)$ bring Lemma 9's bound down to $L/X$, at the lemma's $\eta$, with $X = LR/\epsilon$. Its exponent in $d$ is
  measured by squaring $d$, and likewise in $X$. Added to the $1/3$ and $2/3$ of the depth, they give $4/3$ and $8/3$, up to
  $1/\ln d$ and $1/\ln X$, which is what a logarithm adds. Here $\delta = 1/100$.
rests_on: [Lemma 9, Theorem 24]
forall:
  d: { real: [1e3, 1e30], scale: log }
  X: { real: [1e3, 1e30], scale: log }
let:
  # 1/η² at the accuracies 1/X and 1/X², and what the bias leaves of each.
  sharp: 4 * ln(10 * X)
  sharper: 4 * ln(10 * X^2)
  room: 1 / X - 5 * exp(-sharp / 2)
  less_room: 1 / X^2 - 5 * exp(-sharper / 2)
  net: d * ln(9 * d)
  wider_net: d^2 * ln(9 * d^2)
  power: 2
  N: (8 * sqrt(net * sharp + ln(100)) / room)^power
  in_d: ln((8 * sqrt(wider_net * sharp + ln(100)) / room)^power / N) / ln(d)
  in_X: ln((8 * sqrt(net * sharper + ln(100)) / less_room)^power / N) / ln(X)
claim:
  - 4/3 <= 1/3 + in_d <= 4/3 + 1 / ln(d)
  - 8/3 <= 2/3 + in_X <= 8/3 + 1 / ln(X)
cases: 100
controls:
  - name: samples that do not grow with d
    let: { net: ln(9 * d), wider_net: ln(9 * d^2) }
  - name: a net of exp(d²) points
    let: { net: d^2, wider_net: d^4 }
  - name: an error that falls like 1/N
    let: { power: 1 }
