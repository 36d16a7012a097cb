id: uniform-approximation
title: The sampled field is uniformly close to ∇g
source: Lemma 9
main: true
statement: >-
  With probability $1 - \delta$, the error $\|v(y) - \nabla g(y)\|$ on the ball $\|y - c\| \le \eta r/4$ is at most
  $5L\exp(-1/(2\eta^2)) + (8L/\sqrt{N})\sqrt{d\ln(9d)/\eta^2 + \ln(1/\delta)}$. The zero field meets a bound of $L$, so
  $\eta$ and $N$ are taken where it is from $0.35L$ to $0.85L$. The bound is loose, by a factor of 13 or more;
  `uniform-approximation-in-practice` has the true size, on a wider domain. The maximum is searched for by ascent, so it
  is a lower estimate. Here $L = 1$.
rests_on: [Lemma 8, Lemma 23, field-concentration, net-size, net-transfer, union-bound-radius]
forall:
  function: { choices: [absolute, hinge, l1-norm, l2-norm] }
  d: { int: [1, 2] }
  N: { int: [7000, 14000] }
  eta: { real: [0.3, 0.38] }
  delta: { real: [0.15, 0.2] }
  r: { real: [1e-6, 1e6], scale: log }
  t: { real: [0, 3] }
let:
  bound: 5 * exp(-1 / (2 * eta^2)) + 8 / sqrt(N) * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta))
run:
  experiment: sampled-field
  with: { function: function, dim: d, samples: N, eta: eta, radius: r, distance: t, starts: 1, moves: 1 }
claim: worst_error <= bound
probability:
  fails_at_most: delta
  trials: { quick: 40, full: 200 }
cases: { quick: 12, full: 100 }
recheck: { quick: never, full: 1000000000 }
controls:
  - name: four samples, whatever N is
    with: { samples: 4 }
    probability: { fails_at_most: delta, trials: 100 }
  # These two faults do not average out. Fewer samples keep their confirmation in MPFR quick.
  - name: the zero field
    with: { fault: zero-field, samples: 200 }
  - name: samples drawn with five times the radius
    forall: { function: { choices: [absolute] }, d: { values: [1] }, t: { values: [1.5] } }
    with: { sampling_factor: 5, samples: 200 }
  - name: a ball of radius 3r
    with: { ball: 12 / eta, samples: 200 }
  - name: an error that falls like 1/N²
    forall: { N: { values: [100] }, eta: { values: [0.25] } }
    let: { bound: 5 * exp(-1 / (2 * eta^2)) + 8 / N^2 * sqrt(d / eta^2 * ln(9 * d) + ln(1 / delta)) }
survivors:
  - of: worst_error <= bound
    room: 100
    because: >-
      The bound is loose by more than a factor 10, which hides each of these changes at sizes that can run.
      `uniform-approximation-in-practice` has the true size, and rejects an error that falls like 1/N.
