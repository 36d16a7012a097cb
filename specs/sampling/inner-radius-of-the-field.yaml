id: inner-radius-of-the-field
title: The stated inner radii are ηr/4
source: Lemma 9, constants
statement: >-
  With $\eta = 1/(2\sqrt{\ln(10/\epsilon)})$, the ball's radius $\eta r/4$ is the stated $r/(8\sqrt{\ln(10/\epsilon)})$.
  Algorithm 2 asks for the accuracy $\epsilon/6$, which gives its $r/(8\sqrt{\ln(60/\epsilon)})$. Here $r = 1$.
forall:
  eps: { real: [1e-30, 1], scale: log }
let:
  asked: eps / 6
claim:
  - 1 / (2 * sqrt(ln(10 / eps))) / 4 == 1 / (8 * sqrt(ln(10 / eps)))
  - 1 / (2 * sqrt(ln(10 / asked))) / 4 == 1 / (8 * sqrt(ln(60 / eps)))
cases: 50
controls:
  - name: the accuracy ε/5
    let: { asked: eps / 5 }
