id: tunable-delta-hypothesis
title: Theorem 20's δ is small enough for the line search
source: Theorem 20, proof
statement: >-
  $\epsilon/(20\mu^3R[(1+\alpha)c+1])$ is at most the $\delta' = \epsilon/(9c[(1+\alpha)c+1]\mu R)$ with which the
  proof calls Theorem 19.
forall:
  c: { real: [150, 1e9], scale: log }
  alpha: { real: [0, 1/64] }
let:
  mu: 8 / sqrt(1 - alpha)
assume: 64 * (alpha + 1 / c) <= 1
claim: 9 * c * mu <= 20 * mu^3
expect: refuted
fault: step
consequence: >-
  It is larger by 9c/(20μ²), which is 1.055 at c = 150. Assuming δ ≤ δ′ would mend Theorem 20 but not Theorem 7, whose δ
  falls like γ⁻² while δ′ falls like γ⁻⁴. At γ = 10⁷ and α = 0, that δ is 1.62δ′.
