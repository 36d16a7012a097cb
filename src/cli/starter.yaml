title: Bernoulli's inequality
statement: For $x \ge -1$ and an integer $n \ge 1$, $(1 + x)^n \ge 1 + nx$.

# The variables. A bound may use other ones. For vectors and functions, start from `shieldwall new --lemma`.
forall:
  n: { int: [1, 50] }
  x: { real: [-4, 4] }

# Named expressions, functions such as `h(t): 2 * t^2`, and sequences such as `s[0]: 1` with `s[k + 1]: s[k] / 2`.
# To measure an algorithm, add `run:`; see `shieldwall experiments`.
let:
  tangent: 1 + n * x

# A case that fails a hypothesis is discarded and counted. Delete this one to get a counterexample.
assume:
  - x >= -1

claim:
  - (1 + x)^n >= tangent

# False variants, which show that the check can fail.
controls:
  - name: a steeper line
    let: { tangent: 1 + 1.1 * n * x }

expect: holds
