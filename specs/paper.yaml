paper:
  title: Complexity of Highly Parallel Non-Smooth Convex Optimization
  citation: Bubeck, Jiang, Lee, Li and Sidford, NeurIPS 2019, arXiv:1906.10655
  caveat: The specs and the Coq statements are a language model's reading of the paper, which its authors have not checked.
  headline: [Theorem 1, Theorem 4]
  upshot: { Theorem 1: The rate is unchanged., Theorem 4: The rate is unchanged. }

  # Theorems, lemmas, definitions and remarks share one counter.
  outline:
    Section 1: introduction
    Section 1.1: classical rates
    Section 1.2: highly parallel rates
    Section 1.3: related work
    Section 2: the lower bound
    Theorem 1: the lower bound, up to depth $\tilde O(\sqrt{d})$
    Section 2.1: the sequential argument
    Section 2.2: the basic parallel argument
    Section 2.3: what the wall must do
    Section 2.4: building the wall
    Lemma 2: the wall's value at the optimum
    Lemma 3: the wall ignores hidden vectors
    Section 3: the upper bound
    Theorem 4: the upper bound, of depth $\tilde O(d^{1/3}/\epsilon^{2/3})$
    Section 3.1: the acceleration framework
    Definition 5: the proximal oracle
    Definition 6: the gradient oracle
    Theorem 7: the acceleration framework
    Section 3.2: the parallel method
    Lemma 8: Gaussian smoothing
    Algorithm 1: the sampled field
    Lemma 9: uniform approximation
    Algorithm 2: the proximal step
    Section A: the lower bound in detail
    Lemma 10: B wins the game
    Lemma 11: resampling is consistent
    Lemma 12: the gap of every query
    Section B: acceleration with approximate oracles
    Section B.1: the framework
    Algorithm 3: the framework
    Remark 13: the step sizes
    Theorem 14: the potential inequality
    Lemma 15: tolerance of errors
    Section B.2: using the proximal oracle
    Lemma 16: the step condition
    Lemma 17: the diameter
    Lemma 18: growth of the weights
    Section B.3: the rate
    Theorem 19: the line search
    Theorem 20: the tunable framework
    Section C: applications
    Lemma 21: the Taylor step
    Lemma 22: the approximate proximal point
    Section D: the upper bound in detail
    Section D.1: Gaussian smoothing
    Section D.2: sampling
    Lemma 23: one sample
    Section D.3: the proximal step
    Theorem 24: Algorithm 2 is a proximal oracle
    Section D.4: depth and work
    Section E: the line search in detail
    Section E.1: the bisection
    Lemma 25: ζ at the ends
    Lemma 26: the exact proximal map
    Algorithm 4: the line search
    Section E.2: exact and inexact steps
    Lemma 27: the inexact step against the exact one
    Lemma 28: ζ against ζ*
    Section E.3: short steps
    Lemma 29: long steps
    Lemma 30: short steps
    Section E.4: the slope of ζ*
    Lemma 31: the speed of the step
    Lemma 32: the slope of log ζ*
    Lemma 33: an upper bound on θ
    Lemma 34: a lower bound on θ
    Theorem 35: the bracket on ζ
    Section E.5: the number of steps

  # One entry for each cause. An entry with no `reason` or `repair` takes them from its spec.
  errata:
    # False statements
    - title: Theorem 1 mixes the constants of Section 2 with those of Appendix A
      specs: lower-bound
      repair: >-
        Use the appendix's $\kappa = \sqrt{C \ln d / d}$ and $\gamma = 2\delta\kappa$ throughout. Section 2's constants
        would serve too, if the hypothesis had them.
    - title: Theorem 1 and Lemma 12 do not exclude the smallest N
      source: Theorem 1
      specs: [lower-bound-one-round, query-gap, lower-bound-exponent, query-gap-depth-of-wall, query-gap-radius]
      reason: >-
        At $N = 1$ the hypothesis says nothing, and both statements are false. Their witnesses have $\alpha > 1$, so one may
        also say that Lemma 2 defines no function there. Up to $N = 8$, three steps in the proof of Lemma 12 can fail. The
        rate is unchanged.
      repair: >-
        Assume $N \ge 2$. Then $\alpha \le 3$, which is all that Lemma 2 needs. From $N = 3$ on, the chain of Lemma 12
        closes without its bound on $\delta$. At $N = 2$ it needs the exact value of the wall at $x^*$.
      checked_by: [lower-bound-repaired, query-gap-repaired, lower-bound-exponent-repaired, query-gap-chain, query-gap-any-player]
    - title: The bound on ε has R³ where it needs R²
      specs: [acceleration-rate, tunable-rate, tunable-minimum]
      reason: >-
        For large $R$, Theorems 7 and 20 admit an $\epsilon$ whose budget of queries is 0. Theorem 4 uses a small
        $\epsilon$, and is not affected.
      repair: Write $R^2$ in Theorem 7, and $(\mu R)^2$ in Theorem 20.
    - title: The strict condition for a win fails on every query in the revealed span
      specs: b-wins
      repair: >-
        Write $\le$, which is what the proof shows. Lemma 11 can then no longer perturb the query, and needs the rule for
        kinks that its corrected form has.
      checked_by: [b-wins-repaired, resampling-consistent-weak-win]
    - title: Lemma 18 ignores that J and j − i are whole numbers
      specs: [weight-growth, weight-growth-span]
      reason: >-
        For $k = 1$ and $J < 1/4$, both terms of the bound can exceed $A_1$. The proof also finds $k/J$ gaps between weights
        where there may be only $k/(2J)$. Theorem 20 uses a whole $J$.
      repair: >-
        Take $J$ whole, and cut the $k - 1$ gaps into $J$ blocks. The lost factor 2 comes back later, so the constants stay.
    - title: Lemma 22 bounds the gradient where smoothness bounds its square
      specs: proximal-point-oracle

    # Faulty steps
    - title: The vectors that are not yet revealed do not stay uniform
      specs: classical-argument
    - title: The gradient step of the first example is no oracle for ω = L/2
      specs: gradient-step-oracle
    - title: The proximal point of the second example is no oracle for ω = L/2
      specs: proximal-example-weight
    - title: The Taylor step of the third example is too inexact for Theorem 7
      specs: taylor-example-accuracy
    - title: Theorem 7 is applied to a constant ω, which its hypotheses exclude
      specs: constant-weight-hypotheses
    - title: The constants in Theorem 7's bound on ε are rounded the wrong way
      specs: acceleration-epsilon-hypothesis
    - title: Theorem 20's δ is larger than its line search allows
      specs: tunable-delta-hypothesis
      repair: >-
        Keep the printed $\delta$, and run the line search with it. With $B = (1+\alpha)c + 1$, a short step has a gap of at
        most $(B + 16)\mu R\delta$, which is sharper than Lemma 30 and below $\epsilon$.
      checked_by: [tunable-delta-hypothesis-kept, short-step-is-optimal-sharp]
    - title: The smoothed function may have no minimiser within R
      specs: smoothed-minimiser-is-near
      repair: >-
        Run the method on $F(x) = f(x) + L\max(0, \|x\| - R)$, which has the same minimum and is $2L$-Lipschitz. Take
        $r = \epsilon/(4\sqrt{d}\,L)$, so that smoothing $F$ costs at most $\epsilon/2$. The smoothing has a minimiser within
        $R + 2\sqrt{d}\,r$. Minimise it to within $\epsilon/2$.
      checked_by: [smoothed-minimiser-is-near-repaired, smoothing-leaves-room-repaired]
    - title: The chosen exponent p can be below 1
      specs: choice-of-exponent
      repair: >-
        Raise $p$ to at least 1. Any $p$ of the order of $\ln(LR/\epsilon)$ or more keeps the rate, while it stays
        logarithmic. The formal proof takes $p = 3 + \ln(LR/\epsilon)$, with all the other repairs of Theorem 4.
      checked_by: [choice-of-exponent-repaired, proved-depth-and-work]
    - title: The line search's calls are counted as parallel, and are sequential
      specs: line-search-is-one-round
    - title: The penalty's curvature is bounded by √d, and grows with p
      specs: penalty-curvature
    - title: The decrease in one step of Algorithm 2 drops a term
      specs: [descent-chain, descent-chain-total]
      reason: >-
        A term $+\frac{h}{2}\|\nabla\mathcal{L}\|^2$ is lost between two lines, and the last line has $=$ for $\le$. Only a
        constant inside $O(\cdot)$ is at stake.
      repair: >-
        Bound the decrease by the length $D$ of the residual and the field's error $E$. It is at least
        $hD(D - E) - \frac{3}{32}hD^2$, which is above the printed $hL^2\epsilon^2/3$.
      checked_by: [descent-decrease-survives, proximal-descent-decrease]
    - title: The closing chain of Theorem 35 comes to 1.184, and not to at most 1
      specs: bracket-chain
      checked_by: bracket-chain-repaired
    - title: The bound on 1 − u is drawn from a premise that is too weak
      specs: bracket-distance-from-one

    # Gaps
    - title: Lemma 11 takes gradients where the function has kinks
      kind: gap
      source: Lemma 11, proof
      reason: >-
        The query $\gamma v_2$ in round 3 ties levels 1 and 2 above the wall, so $\nabla f$ does not exist there. An oracle
        that is free to choose a subgradient could give away hidden vectors by its choice.
      repair: >-
        Fix the choice. Among tied pieces take the lowest level, and take the wall last. For the wall take its subgradient
        of least norm. The proof of Lemma 3 shows that this vector does not depend on the hidden ones.
      checked_by: resampling-consistent-weak-win
    - title: Theorem 20 uses Lemma 17 in a circle
      kind: gap
      source: Theorem 20, proof
      reason: >-
        It bounds $A_{k+1}$ by Lemma 17 at $k + 1$, whose hypothesis is that very bound on $A_{k+1}$.
      repair: >-
        A step that is not short has length at most $2\|\tilde x_k - x^*\|$. That gives the same bound from the lemma at $k$.
      checked_by: [long-step-exact, tunable-weight-bound]
    - title: Theorem 20 stops on ‖x*‖, which no algorithm knows
      kind: gap
      source: Theorem 20, proof
      reason: >-
        Once $A_k > \|x^*\|^2/\epsilon$, nothing keeps $\delta \le \|x^*\|/(\mu A_k)$, which at $x^* = 0$ asks for
        $\delta = 0$. No oracle gives values, so the best iterate cannot be picked out afterwards.
      repair: >-
        Lemmas 15, 17 and 18 hold with any $R' \ge \|x^*\|$ in place of $\|x^*\|$. Stop at $A_K > R^2/\epsilon$, and keep
        $\delta\mu A_k \le R$ by induction. For the rate, take $R' = \max(\|x^*\|, \delta\mu A_K)$. If the first is the
        greater, the printed argument applies. Otherwise the gap is at most $\delta\mu R' \le \epsilon$.
      checked_by: [tunable-delta-hypothesis-kept, error-tolerance-potential, diameter-bound, weight-growth-repaired]
    - title: Lemma 23 cites a central χ² tail for a variable that is not central
      kind: gap
      source: Lemma 23, proof
      reason: >-
        The sample is drawn around $y$ and measured from $c$, so the law has a non-centrality of up to $\eta^2/16$.
      repair: Chernoff's bound for the non-central law gives the same tail, with the same constant.
      checked_by: [sample-norm-threshold, sample-norm-tail]
    - title: Lemma 9 applies Pinelis's inequality to terms that are not centred
      kind: gap
      source: Lemma 9, proof
      reason: The range $4L$ is shown for $\ell - \nabla g$, whose mean is not 0.
      repair: >-
        Since $\|\mathbb{E}\ell\| \le L$, the centred term $\ell - \mathbb{E}\ell$ has the range $4L$ too. The constant stays.
    - title: Theorem 4's union bound counts iterations, and not calls of the oracle
      kind: gap
      source: Theorem 4, proof
      reason: Each of the $K$ iterations draws up to $\mathcal{K}$ fields, and each field can fail.
      repair: Let a field fail with probability $\nu/(K\mathcal{K})$. That costs a constant factor in samples.
      checked_by: failure-budget
    - title: Theorem 4 does not derive the accuracy of its oracle, and its work loses a factor p⁴
      kind: gap
      source: Theorem 4, proof
      reason: >-
        The proof takes $\epsilon'$ of the order $\epsilon/(LR)$. Theorem 7 with $\gamma = p$ asks for $\epsilon/(p^2LR)$,
        and the number of samples grows like $1/\epsilon'^2$.
      repair: >-
        Multiply the displayed work by $p^4$, which is of the order $\ln^4(d/\epsilon^2)$. The $\tilde O$ is unchanged.
      checked_by: proved-depth-and-work
    - title: Lemmas 31 and 32 differentiate a map that may have no derivative
      kind: gap
      source: Lemma 31, proof
      also_in: Lemma 32
      reason: >-
        For $g(x) = \max(x, 0)^3/3$ and $\omega(s) = s$, the exact step from $\tilde x$ is $-\max(\tilde x, 0)/2$. It has a
        kink at 0, and $\ln\zeta^*$ is $-\infty$ for $\tilde x \le 0$.
      repair: >-
        State both lemmas as Lipschitz bounds, and Lemma 32 only for steps that are not 0. They follow from the monotonicity
        of $\nabla g$, and Theorem 35 uses no more.
      checked_by: [step-has-a-kink, step-speed, zeta-slope]

    # Slips of notation
    - title: Convexity is left out of the hypotheses
      source: Theorem 4
      specs: [minimization-is-accurate, smoothing-is-convex, line-search-guarantee]
      reason: Theorems 4 and 19 and Lemma 8 need it. It is the setting of the whole paper, and their proofs assume it.
      repair: Say that the function is convex.
    - { specs: parallel-argument-gap, title: A strict inequality is a tie at N = 1 }
    - { specs: wall-sketch-radius, title: The radius √(N/d) is right only up to logarithms and at the greatest depth }
    - { specs: wall-maximum-attained, title: The maximum that defines the wall is a supremum }
    - { specs: overview-iteration-count, title: The overview has 2p + 2 for 2p + 4 }
    - { specs: inner-radius-in-the-proof, title: The inner radius loses its factor 8 }
    - { specs: field-is-scalar, title: The field is given real values in place of vectors }
    - { specs: weight-index, title: The total weight is given the index k for k + 1 }
    - { specs: error-sum-equality, title: The sum of the errors has = for ≤ }
    - title: Lemma 18 asks for a bound on λ₀, which does not exist
      kind: notation
      source: Lemma 18
      reason: The step sizes of Algorithm 3 start at $\lambda_1$.
      repair: Let $k$ run from 1 to $K$.
      checked_by: weight-growth-repaired
    - { specs: weight-growth-index, title: The last line of Lemma 18 has the index t for j }
    - { specs: short-step-has-a-weight, title: Algorithm 4 can return a short step at θ = 0 that has no λ }
    - { specs: tunable-order-of-points, title: The two points are passed to the line search in the wrong order }
    - { specs: tunable-query-constant, title: 170 · 9 is rounded down to 1500 }
    - { specs: tunable-query-count, title: The number of queries has ‖x*‖ for R }
    - { specs: taylor-growth-exponent, title: The Taylor weight is given γ = p − 2 for p − 1 }
    - { specs: density-ratio-is-strict, title: The ratio of densities has < for ≤ }
    - title: Lemma 23 bounds a Jacobian that does not exist at the kinks of χ
      kind: notation
      source: Lemma 23
      reason: The cut-off $\chi$ has no derivative at $\pm r^2/2$ and $\pm r^2$. Lemma 9 uses only a Lipschitz bound.
      repair: Say that $\ell$ is Lipschitz on the ball, with the same constant.
      checked_by: one-sample-statistics
    - title: Lemma 9 admits ε = 0, and Theorem 24 gives ε no range
      kind: notation
      source: Lemma 9
      reason: >-
        At $\epsilon = 0$ neither $N$ nor $\eta$ is defined. Theorem 24 uses the lemma at $\epsilon/6$, and so needs
        $\epsilon \le 6$. Theorem 4 uses a small positive $\epsilon$.
      repair: Take $0 < \epsilon \le 1$ in Lemma 9, and $0 < \epsilon \le 6$ in Theorem 24.
      checked_by: [uniform-approximation-sample-size, proximal-descent-is-accurate]
    - title: The last clause of Lemma 34 does not say which θ it means
      kind: notation
      source: Lemma 34
      reason: It speaks of the step at $\theta$ when the search has ended, and $\theta$ is not bound there.
      repair: Write $u$ for $\theta$, as the proof of Theorem 35 does.
      checked_by: bracket-lower-end

  # The formulas are the paper's, and the words are ours. Where one is corrected, the two texts run in step.
  printed:
    Theorem 1: >-
      Let $0 < \rho < 1$. Put $C = 12 + 4\log_d(Q/\rho)$, and assume $N \ln N \sqrt{C \ln d / d} \le 1/4$. Let $f$ be the
      shielded function of $N$ random orthonormal vectors, with the cone threshold $\kappa = C\sqrt{\ln d / d}$, the radius
      $\delta$ that solves $\delta/\log_2(1/\delta) = 4\kappa\sqrt{N} + 1/\sqrt{N}$, and $\gamma = \delta\kappa$. Let its
      oracle give values and gradients. For any randomised algorithm that makes $N$ rounds of at most $Q$ queries in the unit
      ball, with probability at least $1 - \rho$ every query $x$ has $f(x) - f^* \ge 1/(4\sqrt{N})$.
    Lemma 2: >-
      Let the radius $\delta$ solve $\delta/\log_2(1/\delta) = 4C\sqrt{N \ln d / d} + 1/\sqrt{N}$, and assume that
      $\alpha = 1/\log_2(1/\delta)$ is at most 1. At the point $x^*$ the wall has $\mathcal{W}(x^*) \le -1/\sqrt{N}$.
    Lemma 3: >-
      Split $x$ into $w \in V_i$ and $z \in V_i^\perp$, and let $z$ lie in no cone $C_j$ with $j > i$. For $a, b \ge 0$ put
      $s = \sqrt{a^2 + b^2}$, and let $m$ be the greatest $y \cdot w$ among the $y \in V_i$ of norm $a$ that have
      $|v_j \cdot y| < sC\sqrt{\ln d / d}$ for each $j \le i$, or $-\infty$ if there is none. Then $\mathcal{W}(x)$ is the
      greatest value of $-2\alpha s^{1+\alpha} + 2(1+\alpha)(m + b\|z\|)/s^{1-\alpha}$ for $\delta \le s \le 1$.
    Theorem 4: >-
      Let $f \colon \mathbb{R}^d \to \mathbb{R}$ be differentiable and $L$-Lipschitz, with a minimiser $x^*$ of norm
      at most $R$. Let $\epsilon > 0$ and $0 < \nu < 1$. A randomised algorithm finds, with probability at least $1 - \nu$, a
      point $x$ with $f(x) - f(x^*) \le \epsilon$, in depth $\tilde O(d^{1/3}(LR/\epsilon)^{2/3})$ and work
      $\tilde O(d^{4/3}(LR/\epsilon)^{8/3})$. Here $\tilde O$ hides powers of the logarithms of $d$, $L$, $R$, $\epsilon$ and
      $1/\nu$.
    Theorem 7: >-
      Let $g$ be convex and twice differentiable, with a minimiser $x^*$ of norm at most $R$. Let $\gamma \ge 1$ and
      $0 \le \alpha \le 1/(128\gamma^2)$. For $s > 0$ let $\omega$ be positive and continuously differentiable, with
      $0 < \omega'(s) \le \gamma\,\omega(s)/s$. Assume $0 < \epsilon \le 10^{20}\gamma^4R^3\omega(80R)$ and
      $\delta \le \epsilon/(10^{20}\gamma^2R)$. For each $k \ge 1$ an algorithm finds a point $y$ with
      $g(y) - g^* \le \max\{\epsilon,\ 32\,\omega(40\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. It makes at most
      $k(6 + \log_2[10^{20}\gamma^6R^2\omega(10^5\gamma^2R)/\epsilon])^2$ queries to an $(\alpha, \delta)$-approximate
      $\omega$-proximal step oracle and a $\delta$-approximate gradient oracle.
    Lemma 8: >-
      Let $f \colon \mathbb{R}^d \to \mathbb{R}$ be $L$-Lipschitz, and let $g$ be its convolution with the Gaussian
      of covariance $r^2I$. Then $g$ is convex and $L$-Lipschitz, and every $y$ has $|g(y) - f(y)| \le \sqrt{d}\,Lr$ and
      $\nabla^2 g(y) \preceq (L/r)I$.
    Lemma 9: >-
      Let $0 < \delta < 1/2$, and let $v \colon \mathbb{R}^d \to \mathbb{R}$ be the field that Algorithm 1 makes from $N$
      samples. With probability at least $1 - \delta$, every $y$ within $\eta r/4$ of $c$ has
      $\|v(y) - \nabla g(y)\| \le 5L\exp(-1/(2\eta^2)) + 8L\sqrt{(d\ln(9d)/\eta^2 + \ln(1/\delta))/N}$. For
      $0 \le \epsilon \le 1$ and $\eta = 1/(2\sqrt{\ln(10/\epsilon)})$, the error is therefore at most $L\epsilon$ with
      $N = O((d \ln d \ln(1/\epsilon) + \ln(1/\delta))/\epsilon^2)$.
    Lemma 10: >-
      Let $N \le d/2$, $0 < \rho < 1$, $C = 12 + 4\log_d(Q/\rho)$ and $\kappa = \sqrt{C \ln d / d}$. With probability at least
      $1 - \rho$, B wins the game of Appendix A: each query $x$ of each round $t$ has
      $|\langle x, v \rangle| < \kappa\|P_{V_{t-1}^\perp}x\|$ for every vector $v$ that B draws from round $t$ on.
    Lemma 11: >-
      Let the oracle give the value of $f$ and its gradient. If $\gamma = 2\delta\kappa$ and B wins as in Lemma 10, then the
      final function gives every query the answer that it got in its own round.
    Lemma 12: >-
      Let $\kappa N \ln N \le 1/4$, with $\kappa = \sqrt{C \ln d / d}$. If B wins as in Lemma 10, then every query $x$ has
      $f(x) - f^* \ge 1/(4\sqrt{N})$.
    Remark 13: In Algorithm 3, the step size $a_{k+1}$ solves $a_{k+1}^2 = \lambda_{k+1}A_{k+1}$.
    Theorem 14: >-
      For Algorithm 3, put
      $\Phi_k = A_k(g(y_k) - g^*) + \|x_k - x^*\|^2/2 + (1-\sigma)\sum_{i \le k} A_i\|y_i - \tilde x_{i-1}\|^2/(2\lambda_i)$
      and $\delta_k = \delta\sum_{i \le k} a_i\|x_i - x^*\| + \delta^2\sum_{i \le k} a_i^2/(2(1-\sigma))$. Each $k \ge 1$ has
      $\Phi_k \le \|x^*\|^2/2 + \delta_k$.
    Lemma 15: >-
      Take $\Phi_k$ and $\delta_k$ from Theorem 14, and let $1 \le k \le K$ and $c \ge 0$. If
      $\delta \le c\sqrt{1-\sigma}\,\|x^*\|/A_K$, then $\delta_k \le c(1 + 3c)\|x^*\|^2$, and for $c \le 1/4$ also
      $\Phi_k \le \|x^*\|^2$. With $\mu = 4\sqrt{2}/\sqrt{1-\sigma}$ and $\delta \le \|x^*\|/(\mu A_K)$, it follows that
      $\|x_k - x^*\| \le 2\|x^*\|$, and that $g(y_k) \le g^* + \epsilon$ or $A_k \le \|x^*\|^2/\epsilon$.
    Lemma 16: >-
      Let $0 \le \alpha < 1$ and $s = \|y_{k+1} - \tilde x_k\|$. A step meets the condition of Algorithm 3 if it has
      $\|\nabla g(y_{k+1}) + \omega(s)(y_{k+1} - \tilde x_k)\| \le \alpha\,\omega(s)s + \delta$ and
      $(1-\sigma)/(1-\alpha) \le \lambda_{k+1}\omega(s) \le 1$.
    Lemma 17: >-
      Put $\mu = 4\sqrt{2}/\sqrt{1-\sigma}$, and run Algorithm 3 with $\delta \le \|x^*\|/(\mu A_K)$. For $1 \le k \le K$, the
      whole segment from $x_k$ to $y_k$ lies within $\mu\|x^*\|$ of $x^*$.
    Lemma 18: >-
      Run Algorithm 3 for $K$ iterations with $\sigma = (1+\alpha)/2$, and put $\mu = 8/\sqrt{1-\alpha}$. Let
      $R \ge \|x^*\|$. Assume $\delta \le \|x^*\|/(\mu A_K)$, and
      $\lambda_k\,\omega(\|y_k - \tilde x_{k-1}\|) \ge 1/2$ for $0 \le k \le K$. Then each $k \ge 1$ up to $K$ has
      $A_k \ge 1/(2\omega(2\mu R))$, and for every real $J$ between 0 and $k/2$,
      $A_k \ge \min\{4^J/(2\omega(\mu\|x^*\|/4)),\ (k/J)^2/(32\,\omega(4\mu\|x^*\|/(k/J)^{3/2}))\}$.
    Theorem 19: >-
      Let $g$, $x^*$, $R$, $\omega$ and $\gamma$ be as in Theorem 7, except that $g$ need not be convex. Let $\alpha \ge 0$
      and $c \ge 1$ have $64(\alpha + 1/c)\gamma^2 \le 1$, and put $\mu = 8/\sqrt{1-\alpha}$ and $B = (1+\alpha)c + 1$. Assume
      $\delta \le \min\{\epsilon/(9cB\mu R),\ 8\mu R\,\omega(8\mu R)\}$ and
      $1/(2\omega(2\mu R)) \le A \le R^2/\epsilon$, and let $x^{(1)}$ and $x^{(2)}$ lie within $\mu R$ of $x^*$. After at most
      $6 + \log_2[(160\mu Rc/\delta + 9R^2/\epsilon)\,\omega(8c\mu R)]$ calls of an $(\alpha, \delta)$-approximate
      $\omega$-proximal step oracle, Algorithm 4 returns $\lambda$ and the oracle's answer $y$ at
      $\tilde x = (ax^{(1)} + Ax^{(2)})/(A + a)$, where $a > 0$ solves $a^2 = \lambda(A + a)$. With
      $s = \|y - \tilde x\|$, either $\omega(s)s \le c\delta$ and $g(y) \le g^* + \epsilon$, or $\omega(s)s > c\delta$ and
      $1/2 \le \lambda\,\omega(s) \le 1$.
    Theorem 20: >-
      Let $g$, $x^*$, $R$, $\omega$ and $\gamma$ be as in Theorem 7. Let $\alpha \ge 0$ and $c \ge 150$ have
      $64(\alpha + 1/c)\gamma^2 \le 1$, and put $\mu = 8/\sqrt{1-\alpha}$ and $B = (1+\alpha)c + 1$. Assume
      $0 < \epsilon \le 72cB(\mu R)^3\omega(8\mu R)$ and $\delta \le \epsilon/(20\mu^3RB)$. For each $k \ge 1$ an algorithm
      finds a point $y$ with $g(y) - g^* \le \max\{\epsilon,\ 32\,\omega(4\mu\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. It makes at
      most $k(6 + \log_2[1500\mu^2R^2c^2B\,\omega(8c\mu R)/\epsilon])^2$ queries to the two oracles of Theorem 7.
    Lemma 21: >-
      Let $\nabla^p g$ be $L_p$-Lipschitz, let $g_p(y; x)$ be the Taylor polynomial of order $p$ about $x$, and let
      $L \ge 0$. The map from $x$ to the minimiser of $g_p(y; x) + (L_p + L)\|y - x\|^{p+1}/p!$ is an $(\alpha, 0)$-approximate
      $\omega$-proximal step oracle, with $\alpha = 1/((1 + p)(1 + L/L_p))$ and $\omega(s) = (L_p + L)(p + 1)s^{p-1}/p!$.
    Lemma 22: >-
      Let $g$ be convex and $L$-smooth, $\kappa > 0$, and $G_x(y) = g(y) + \frac\kappa2\|y - x\|^2$. A map that takes each $x$
      to a point within $\rho$ of the least value of $G_x$ is a $(0, \rho(L+\kappa))$-approximate $\omega$-proximal
      step oracle for the constant $\omega = \kappa$.
    Lemma 23: >-
      Let $f$ be $L$-Lipschitz, $r > 0$ and $0 < \eta < 1$, and let $\ell$ be Algorithm 1's field for a single sample of the
      Gaussian $\gamma_r$ about $c$. Every $y$ within $\eta r/4$ of $c$ has
      $\|\mathbb{E}\ell(y) - \nabla(\gamma_r * f)(y)\| \le 2L\exp(-1/(2\eta^2))$, $\|\ell(y)\| \le 3L$ and
      $\|D\ell(y)\| \le 20L\sqrt{d}/(r\eta)$.
    Theorem 24: >-
      Let $\omega$ be the weight of Section 3.2, with $\tilde r = r/(8\sqrt{\ln(60/\epsilon)})$. With probability at least
      $1 - \delta$, Algorithm 2 ends at a point $y$ with $\|\nabla g(y) + \omega(\|y - c\|)(y - c)\| \le L\epsilon$. It takes
      $O(p\sqrt{d}/\epsilon^2)$ steps, and one round of $O((d \ln d \ln(1/\epsilon) + \ln(1/\delta))/\epsilon^2)$ queries.
    Lemma 25: >-
      In the setting of Theorem 19, let $y_\theta$ be the oracle's answer at
      $\tilde x_\theta = (1-\theta)x^{(1)} + \theta x^{(2)}$. Put $s_\theta = \|y_\theta - \tilde x_\theta\|$ and
      $\zeta(\theta) = (1-\theta)^2A\,\omega(s_\theta)/\theta$. Then $\zeta(1) = 0$, and $\zeta(0) = +\infty$ unless
      $g(x^{(1)}) \le g^* + \epsilon/(9c((1+\alpha)c + 1))$.
    Lemma 26: >-
      Put $W(s) = \int_0^s \omega(u)u\,du$ and $G(y) = g(y) + W(\|y - x\|)$. The map from $x$ to the minimiser of $G$ is a
      $(0, 0)$-approximate $\omega$-proximal step oracle, and $\nabla^2 G(y) \succeq \omega(\|y - x\|)I$.
    Lemma 27: >-
      Let $s_\theta$ be as in Lemma 25, and let $s^*_\theta$ be the length of the exact step. Put
      $\beta = 8(\alpha + 1/c)\gamma$. If $\beta \le 1$ and $\omega(s_\theta)s_\theta \ge c\delta$, then
      $(1 - \beta)s_\theta \le s^*_\theta \le (1 + \beta)s_\theta$.
    Lemma 28: >-
      Let $\zeta$ and $s_\theta$ be as in Lemma 25, and let $\zeta^*$ be $\zeta$ for the exact step. If
      $64(\alpha + 1/c)\gamma^2 \le 1$ and $\omega(s_\theta)s_\theta \ge c\delta$, then
      $\frac78\zeta(\theta) \le \zeta^*(\theta) \le \frac54\zeta(\theta)$.
    Lemma 29: >-
      In the setting of Lemma 25, let $16(\alpha + 1/c)\gamma \le 1$. Every $\theta$ in $[0, 1]$ has $s_\theta \le 8c\mu R$.
    Lemma 30: >-
      In the setting of Lemma 25, a step with $\omega(s_\theta)s_\theta \le c\delta$ ends at a point with
      $g(y_\theta) \le g^* + \epsilon$.
    Lemma 31: >-
      In the setting of Theorem 19, let $z_\theta = y^*_\theta - \tilde x_\theta$ be the exact proximal step. For all
      $\theta$ in $[0, 1]$, $\|dz_\theta/d\theta\| \le 12\mu\gamma R$.
    Lemma 32: >-
      In the setting of Lemma 31, let $0 < \theta < 1$ and $s = \|z_\theta\|$. Then
      $|d\ln\zeta^*(\theta)/d\theta| \le 2/(1 - \theta) + 1/\theta + 12\mu\gamma^2R/s$.
    Lemma 33: >-
      In the setting of Lemma 25, let $16(\alpha + 1/c)\gamma \le 1$, and put $t = 1/\sqrt{4A\,\omega(8c\mu R)}$. Where
      $\zeta(\theta) \ge 1/2$, $\theta \le \max\{1/2,\ 1 - t\}$. So the last bracket of Algorithm 4 has the upper end
      $u \le \max\{3/4,\ 1 - t/2\}$.
    Lemma 34: >-
      In the setting of Lemma 25, let $16(\alpha + 1/c)\gamma \le 1$. Where $\zeta(\theta) \le 1$ and
      $\omega(s_\theta)s_\theta \ge c\delta$, $\theta \ge \min\{1/2,\ A\delta/(32\mu R)\}$. So the last bracket of Algorithm 4
      has the lower end $\ell \ge \min\{1/4,\ A\delta/(64\mu R)\}$, or else $\omega(s_\theta)s_\theta \le c\delta$.
    Theorem 35: >-
      In the setting of Lemma 25, let $64(\alpha + 1/c)\gamma^2 \le 1$. Algorithm 4 returns either a point $y$ with
      $g(y) \le g^* + \epsilon$, or an answer $y_\theta$ of the oracle with $1/2 \le \zeta(\theta) \le 1$ and
      $\omega(s_\theta)s_\theta \ge c\delta$.

  # These fit together: each is what the proofs of the others need.
  corrected:
    Theorem 1: >-
      Let $d \ge 2$, $N \ge 2$, $Q \ge 1$ and $0 < \rho < 1$. Put $C = 12 + 4\log_d(Q/\rho)$ and
      $\kappa = \sqrt{C \ln d / d}$, and assume $\kappa N \ln N \le 1/4$. Let $f$ be the shielded function of $N$ random
      orthonormal vectors, with the cone threshold $\kappa$, the radius $\delta$ that solves
      $\delta/\log_2(1/\delta) = 4\kappa\sqrt{N} + 1/\sqrt{N}$, and $\gamma = 2\delta\kappa$. Let its oracle answer as in
      Lemma 11. For any randomised algorithm that makes $N$ rounds of at most $Q$ queries in the unit ball, with probability
      at least $1 - \rho$ every query $x$ has $f(x) - f^* \ge 1/(4\sqrt{N})$.
    Theorem 4: >-
      Let $f \colon \mathbb{R}^d \to \mathbb{R}$ be convex, differentiable and $L$-Lipschitz, with a minimiser $x^*$ of norm
      at most $R$. Let $\epsilon > 0$ and $0 < \nu < 1$. A randomised algorithm finds, with probability at least $1 - \nu$, a
      point $x$ with $f(x) - f(x^*) \le \epsilon$, in depth $\tilde O(d^{1/3}(LR/\epsilon)^{2/3})$ and work
      $\tilde O(d^{4/3}(LR/\epsilon)^{8/3})$. Here $\tilde O$ hides powers of the logarithms of $d$, $LR/\epsilon$ and $1/\nu$.
    Theorem 7: >-
      Let $g$ be convex and twice differentiable, with a minimiser $x^*$ of norm at most $R$. Let $\gamma \ge 1$ and
      $0 \le \alpha \le 1/(128\gamma^2)$. For $s > 0$ let $\omega$ be positive and continuously differentiable, with
      $0 \le \omega'(s) \le \gamma\,\omega(s)/s$. Assume $0 < \epsilon \le 10^{20}\gamma^4R^2\omega(80R)$ and
      $\delta \le \epsilon/(10^{20}\gamma^2R)$. For each $k \ge 1$ an algorithm finds a point $y$ with
      $g(y) - g^* \le \max\{\epsilon,\ 32\,\omega(40\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. It makes at most
      $k(6 + \log_2[10^{20}\gamma^6R^2\omega(10^5\gamma^2R)/\epsilon])^2$ queries to an $(\alpha, \delta)$-approximate
      $\omega$-proximal step oracle and a $\delta$-approximate gradient oracle.
    Lemma 8: >-
      Let $f \colon \mathbb{R}^d \to \mathbb{R}$ be convex and $L$-Lipschitz, and let $g$ be its convolution with the Gaussian
      of covariance $r^2I$. Then $g$ is convex and $L$-Lipschitz, and every $y$ has $|g(y) - f(y)| \le \sqrt{d}\,Lr$ and
      $\nabla^2 g(y) \preceq (L/r)I$.
    Lemma 10: >-
      Let $N \le d/2$, $0 < \rho < 1$, $C = 12 + 4\log_d(Q/\rho)$ and $\kappa = \sqrt{C \ln d / d}$. With probability at least
      $1 - \rho$, B wins the game of Appendix A: each query $x$ of each round $t$ has
      $|\langle x, v \rangle| \le \kappa\|P_{V_{t-1}^\perp}x\|$ for every vector $v$ that B draws from round $t$ on.
    Lemma 11: >-
      Let the oracle give the value of $f$ and this subgradient: $v_i$ for the lowest level $i$ that attains the value, and
      if none does, the wall's subgradient of least norm. If $\gamma = 2\delta\kappa$ and B wins as in Lemma 10, then the
      final function gives every query the answer that it got in its own round.
    Lemma 12: >-
      Let $N \ge 2$ and $\kappa N \ln N \le 1/4$, with $\kappa$, $\delta$ and $\gamma$ as in Theorem 1. If B wins as in
      Lemma 10, then every query $x$ has $f(x) - f^* \ge 1/(4\sqrt{N})$.
    Lemma 18: >-
      Run Algorithm 3 for $K$ iterations with $\sigma = (1+\alpha)/2$, and put $\mu = 8/\sqrt{1-\alpha}$. Let $\omega$ be
      non-decreasing and $R \ge \|x^*\|$. Assume $\delta \le R/(\mu A_K)$, and
      $\lambda_k\,\omega(\|y_k - \tilde x_{k-1}\|) \ge 1/2$ for $1 \le k \le K$. Then each such $k$ has
      $A_k \ge 1/(2\omega(2\mu R))$, and for every whole $J$ from 1 to $k/2$,
      $A_k \ge \min\{4^J/(2\omega(\mu R/4)),\ (k/J)^2/(32\,\omega(4\mu R/(k/J)^{3/2}))\}$.
    Theorem 19: >-
      Let $g$, $x^*$, $R$, $\omega$ and $\gamma$ be as in Theorem 7, so that $g$ is convex. Let $\alpha \ge 0$ and $c \ge 1$
      have $64(\alpha + 1/c)\gamma^2 \le 1$, and put $\mu = 8/\sqrt{1-\alpha}$ and $B = (1+\alpha)c + 1$. Assume
      $0 < \delta \le \min\{\epsilon/(9cB\mu R),\ 8\mu R\,\omega(8\mu R)\}$ and
      $1/(2\omega(2\mu R)) \le A \le R^2/\epsilon$, and let $x^{(1)}$ and $x^{(2)}$ lie within $\mu R$ of $x^*$. After at most
      $6 + \log_2[(160\mu Rc/\delta + 9R^2/\epsilon)\,\omega(8c\mu R)]$ calls of an $(\alpha, \delta)$-approximate
      $\omega$-proximal step oracle, Algorithm 4 returns the oracle's answer $y$ at a point $\tilde x$ between $x^{(1)}$ and
      $x^{(2)}$. Put $s = \|y - \tilde x\|$. Either $\omega(s)s \le c\delta$ and $g(y) \le g^* + \epsilon$, or
      $\omega(s)s > c\delta$ and it also returns a $\lambda$ with $1/2 \le \lambda\,\omega(s) \le 1$ and
      $\tilde x = (ax^{(1)} + Ax^{(2)})/(A + a)$, where $a > 0$ solves $a^2 = \lambda(A + a)$.
    Theorem 20: >-
      Let $g$, $x^*$, $R$, $\omega$ and $\gamma$ be as in Theorem 7. Let $\alpha \ge 0$ and $c \ge 150$ have
      $64(\alpha + 1/c)\gamma^2 \le 1$, and put $\mu = 8/\sqrt{1-\alpha}$ and $B = (1+\alpha)c + 1$. Assume
      $0 < \epsilon \le 72cB(\mu R)^2\omega(8\mu R)$ and $\delta \le \epsilon/(20\mu^3RB)$. For each $k \ge 1$ an algorithm
      finds a point $y$ with $g(y) - g^* \le \max\{\epsilon,\ 32\,\omega(4\mu\|x^*\|/k^{3/2})\|x^*\|^2/k^2\}$. It makes at
      most $k(6 + \log_2[1500\mu^2R^2c^2B\,\omega(8c\mu R)/\epsilon])^2$ queries to the two oracles of Theorem 7.
    Lemma 22: >-
      Let $g$ be convex and $L$-smooth, $\kappa > 0$, and $G_x(y) = g(y) + \frac\kappa2\|y - x\|^2$. A map that takes each $x$
      to a point within $\rho$ of the least value of $G_x$ is a $(0, \sqrt{2\rho(L+\kappa)})$-approximate $\omega$-proximal
      step oracle for the constant $\omega = \kappa$.
    Lemma 31: >-
      In the setting of Theorem 19, let $z_\theta = y^*_\theta - \tilde x_\theta$ be the exact proximal step. For all
      $\theta_1$ and $\theta_2$ in $[0, 1]$, $\|z_{\theta_1} - z_{\theta_2}\| \le 12\mu\gamma R\,|\theta_1 - \theta_2|$.
    Lemma 32: >-
      In the setting of Lemma 31, let $0 < \theta_1 < \theta_2 < 1$ and $s = \min(\|z_{\theta_1}\|, \|z_{\theta_2}\|) > 0$. Then
      $|\ln\zeta^*(\theta_1) - \ln\zeta^*(\theta_2)| \le (\theta_2 - \theta_1)(2/(1 - \theta_2) + 1/\theta_1 + 12\mu\gamma^2R/s)$.

  # `make verify` fails unless Coq has checked each of these, with this status.
  formal:
    Theorem 1: { theorem: theorem_1, status: unconditional, note: for hidden vectors made of random signs and not uniform ones }
    Lemma 2: { theorem: lemma_2, status: unconditional }
    Lemma 3: { theorem: lemma_3, status: unconditional }
    Theorem 4:
      theorem: theorem_4
      status: conditional
      given: &gaussian
        - the Gaussian mean is linear
        - it is monotone
        - it gives 1 the mean 1
        - it obeys the shift rule
    Theorem 7: { theorem: theorem_7, status: unconditional }
    Lemma 8: { theorem: lemma_8, status: conditional, given: *gaussian }
    Lemma 9: { theorem: lemma_9, status: conditional, given: *gaussian }
    Lemma 10: { theorem: lemma_10, status: unconditional, note: for hidden vectors made of random signs and not uniform ones }
    Lemma 11: { theorem: lemma_11, status: unconditional }
    Lemma 12: { theorem: lemma_12, status: unconditional }
    Remark 13: { theorem: remark_13, status: unconditional }
    Theorem 14: { theorem: theorem_14, status: unconditional }
    Lemma 15: { theorem: lemma_15, status: unconditional }
    Lemma 16: { theorem: lemma_16, status: unconditional }
    Lemma 17: { theorem: lemma_17, status: unconditional }
    Lemma 18: { theorem: lemma_18, status: unconditional }
    Theorem 19: { theorem: theorem_19, status: unconditional }
    Theorem 20: { theorem: theorem_20, status: unconditional }
    Lemma 21: { theorem: lemma_21, status: unconditional }
    Lemma 22: { theorem: lemma_22, status: unconditional }
    Lemma 23: { theorem: lemma_23, status: conditional, given: *gaussian }
    Theorem 24: { theorem: theorem_24, status: conditional, given: *gaussian }
    Lemma 25: { theorem: lemma_25, status: unconditional }
    Lemma 26: { theorem: lemma_26, status: unconditional }
    Lemma 27: { theorem: lemma_27, status: unconditional }
    Lemma 28: { theorem: lemma_28, status: unconditional }
    Lemma 29: { theorem: lemma_29, status: unconditional }
    Lemma 30: { theorem: lemma_30, status: unconditional }
    Lemma 31: { theorem: lemma_31, status: unconditional }
    Lemma 32: { theorem: lemma_32, status: unconditional }
    Lemma 33: { theorem: lemma_33, status: unconditional }
    Lemma 34: { theorem: lemma_34, status: unconditional }
    Theorem 35: { theorem: theorem_35, status: unconditional }
