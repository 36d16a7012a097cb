title: The rate of gradient descent
statement: For a 1-smooth convex $f$ and $\|x_0 - x^*\| \le 1$, two gradient steps give $f(x_2) - f(x^*) \le 1/8$.

# The variables. A function may also be `lipschitz: G` or `strongly_convex: m`, and a vector may have `norm: [a, b]`.
forall:
  d: { int: [1, 1000], scale: log }
  N: { values: [2] }
  f: { function: convex, dim: d, smooth: 1 }
  start: { vector: d }

# Named numbers and vectors, and sequences. There are also prox(f, t, x), dot(x, y) and sum(E for i in 1..N).
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])

assume:
  - norm(start - best) <= 1

# Halve this bound and add `--out report`, to get a picture of a function that breaks it.
claim:
  - f(x[N]) - f(best) <= 1 / (4 * N)

# False variants, which show that the check can fail.
controls:
  - name: a rate of 1/N^2
    claim: f(x[N]) - f(best) <= 1 / (4 * N^2)

expect: proved
