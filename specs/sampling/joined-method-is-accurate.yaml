id: joined-method-is-accurate
title: Algorithms 1 to 4 together reach ε, with a coarse δ, in f64 and MPFR
source: Theorem 4
statement: >-
  The four printed algorithms run together, from sampled gradients alone, with $r = \epsilon/(4\sqrt{d}\,L)$. The output is
  within $\epsilon$ of the minimum by the iteration at which Theorem 7's rate reaches $\epsilon/2$. Each accepted step is a proximal
  step for the true $g$, and each call is one round. The first case runs in f64 and again at 128 bits. Here $L = R = 1$.
untestable: >-
  Theorem 7's $\delta$ needs over $10^{45}$ samples a round. This run has $\delta = \epsilon/(4R)$, $c = 1$ and a small $N$, which no
  theorem covers. For the noise, the residual is allowed $3/\sqrt{N}$ more, and $\zeta$ may
  reach 2.
rests_on: [Theorem 7, Lemma 9, Theorem 24]
forall:
  function: { choices: [l2-norm, l1-norm] }
  d: { int: [1, 3] }
  p: { values: [1, 2] }
  N: { values: [16, 256] }
  inverse: { real: [1.5, 2] }
  reach: { real: [0.8, 1] }
let:
  eps: 1 / inverse
  # A short step ends the run at a slope of about 2δ, so this keeps its gap near ε/2.
  delta: eps / 4
  r: eps / (4 * sqrt(d))
  inner: r / (8 * sqrt(ln(60 / delta)))
  # Where 32 ω(40‖x*‖/k^(3/2)) ‖x*‖²/k² is ε/2, for ω(s) = 4s^p/r̃^(p + 1).
  stages: (256 * (40 * reach)^p * reach^2 / (inner^(p + 1) * eps))^(2 / (3 * p + 4))
# Past this the printed τ is finer than f64 resolves, and a run in MPFR takes minutes.
assume: p * d <= 3
run:
  experiment: joined-method
  with: { function: function, dim: d, radius: r, distance: reach / r, accuracy: eps / 2, exponent: p, error: delta, samples: N }
claim:
  - gap <= eps
  - iterations <= stages
  - residual <= 5 * delta / 6 + 3 / sqrt(N)
  - 1/2 <= least_zeta <= greatest_zeta <= 2
  - calls <= depth <= calls + iterations
  - work == N * depth
cases: { quick: 4, full: 200 }
recheck: 1000000000
# The full profile confirms a violation in MPFR, so each control takes one cheap case, and only the claim that it is aimed at.
controls:
  - name: Algorithm 1 draws with twenty times the radius
    forall: &cheap
      { function: { choices: [l2-norm] }, d: { values: [1] }, p: { values: [1] }, N: { values: [64] }, inverse: { values: [2] }, reach: { values: [1] } }
    with: { sampling_factor: 20 }
    claim: gap <= eps
    recheck: &dear { quick: never, full: 1000000000 }
  - name: Algorithm 2 stops at four times its residual
    forall: { <<: *cheap, N: { values: [256] } }
    with: { stopping_factor: 4, limit: 1 }
    claim: residual <= 5 * delta / 6 + 3 / sqrt(N)
    recheck: *dear
  - name: Algorithm 3 ends after a hundredth of its iterations
    forall: { <<: *cheap, N: { values: [16] } }
    with: { limit: ceil(stages / 100) }
    claim: gap <= eps
    recheck: *dear
  - name: Algorithm 4 aims at half of ζ
    forall: { <<: *cheap, N: { values: [16] } }
    with: { weight_factor: 2, limit: 2 }
    claim: 1/2 <= least_zeta
    recheck: *dear
