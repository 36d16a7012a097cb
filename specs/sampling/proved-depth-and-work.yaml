id: proved-depth-and-work
title: With Lemma 9's N, the repaired method has the stated depth and work
source: Theorem 4, proof
main: true
statement: >-
  Let $X = LR/\epsilon$ and $\Lambda = 1 + \ln(dX/\nu)$. Run Theorem 7 with $2R$ and $\epsilon/2$ on the penalised function,
  with $r = \epsilon/(4\sqrt{d}\,L)$ and $p = 3 + \ln X$. Then $1700\,d^{1/3}X^{2/3}\Lambda$ stages reach $\epsilon/2$. Each
  call is a round of as many samples as Lemma 9 asks for. The depth is at most $10^9 d^{1/3}X^{2/3}\Lambda^5$, and the work at
  most $10^{60} d^{4/3}X^{8/3}\Lambda^{11}$. The constants are loose; `work-exponents` shows that the exponents are not.
untestable: No machine can run these sizes, so they are counted. The formal proof of Theorem 4 makes the same choices.
rests_on: [Theorem 7, Lemma 9, Theorem 24, smoothed-minimiser-is-near-repaired]
forall:
  d: { real: [1, 1e100], scale: log }
  ratio: { real: [1, 1e30], scale: log }
  nu: { real: [1e-30, 0.999], scale: log }
let:
  log_factor: 1 + ln(d * ratio / nu)
  depth_bound: 10^9 * d^(1/3) * ratio^(2/3) * log_factor^5
  work_bound: 10^60 * d^(4/3) * ratio^(8/3) * log_factor^11
  p: 3 + ln(ratio)
  # Algorithm 2's accuracy, which is Theorem 7's δ over 2L, and R over the inner radius.
  fine: 1 / (8e20 * p^2 * ratio)
  radii: 32 * sqrt(d) * ratio * sqrt(ln(60 / fine))
  stages: 1700 * d^(1/3) * ratio^(2/3) * log_factor
  # The logarithm of Theorem 7's rate, in units of LR.
  log_rate: ln(32 * 8 * radii * 4 / stages^2) + p * ln(80 * radii / stages^(3/2))
  search: 6 + log2(64e20 * p^6 * ratio * radii) + p * log2(2e5 * p^2 * radii)
  rounds: (stages + 1) * search^2 + 1
  samples: 320 * (d * ln(9 * d) * ln(60 / fine) + ln(2 * rounds / nu)) / (fine / 6)^2 + 1
claim:
  - log_rate <= -ln(2 * ratio)
  - rounds <= depth_bound
  - rounds * samples <= work_bound
cases: 200
controls:
  - name: work that grows like d^(1/3)
    let: { work_bound: 10^60 * d^(1/3) * ratio^(8/3) * log_factor^11 }
  - name: work that grows like (LR/ε)²
    let: { work_bound: 10^60 * d^(4/3) * ratio^2 * log_factor^11 }
  - name: stages that grow like d^(1/4)
    let: { stages: 1700 * d^(1/4) * ratio^(2/3) * log_factor }
  - name: stages that grow like √(LR/ε)
    let: { stages: 1700 * d^(1/3) * ratio^(1/2) * log_factor }
  - name: an exponent p that does not grow
    let: { p: 1 }
survivors:
  - of:
      - log_rate <= -ln(2 * ratio)
      - rounds <= depth_bound
      - rounds * samples <= work_bound
    room: 400
    because: >-
      The constants and the powers of the logarithm are round ones that the formal proof could reach, and they hide a small
      change of exponent on a bounded domain. The controls refute larger changes, and `work-exponents` pins the exponents.
