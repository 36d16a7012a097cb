id: inner-radius-of-the-field
title: The stated inner radii are ηr/4
source: Lemma 9
statement: >-
  With $\eta = 1/(2m)$ and $m = \sqrt{\ln(10/\epsilon)}$, the ball's radius $\eta r/4$ is the stated $r/(8m)$. Algorithm 2
  asks for the accuracy $\epsilon/6$, which turns $10/\epsilon$ into its $60/\epsilon$. Both are identities between
  rational functions, so they are checked at whole numbers $m$ and $1/\epsilon$.
forall:
  m: { int: [1, 20] }
let:
  eta: 1 / (2 * m)
  eps: 1 / m
claim:
  - eta / 4 == 1 / (8 * m)
  - 10 / (eps / 6) == 60 / eps
controls:
  - name: the radius r/m of the proof of Theorem 4
    claim: eta / 4 == 1 / m
