id: descent-rate
title: Gradient descent on a smooth convex function
statement: After $k$ steps from distance $R$ the gap is at most $R^2/(4k+2)$, which the Huber function attains.
forall:
  k: { int: [1, 100], scale: log }
  R: { real: [1e-3, 1e3], scale: log }
  w: { real: [R / 1000, R], scale: log }
run:
  experiment: huber_descent
  with: { start: R, width: w, steps: k }
claim: gap <= R^2 / (4 * k + 2)
controls:
  - name: a smaller constant
    claim: gap <= R^2 / (4 * k + 3)
