id: descent-stopping-rule
title: The stopping rule leaves room for the field's error
source: Theorem 24, proof
statement: >-
  In units of $L\epsilon$ the field errs by at most $1/6$, and the descent stops at a residual of $5/6$. So the true
  residual is at least $2/3$ while it runs, and at most 1 when it stops.
let:
  stop: 5/6
claim:
  - stop - 1/6 >= 2/3
  - stop + 1/6 <= 1
controls:
  - name: stopping at 6/7
    let: { stop: 6/7 }
