id: slab-threshold
title: The mean of the inner product takes at most half of the threshold
source: Lemma 23, proof
statement: >-
  In units of $r^2$, $(x - c) \cdot (y - c)$ has mean $s^2$ and deviation $s$, for $s \le 1/4$. To exceed $1/2$ it
  must stray from its mean by at least $1/4$.
forall:
  s: { real: [0, 0.25] }
claim: 1/2 - s^2 >= 1/4
controls:
  - name: by 0.44
    claim: 1/2 - s^2 >= 0.44
