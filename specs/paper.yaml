paper:
  title: Complexity of Highly Parallel Non-Smooth Convex Optimization
  citation: Bubeck, Jiang, Lee, Li and Sidford, NeurIPS 2019, arXiv:1906.10655
  headline: [Theorem 1, Theorem 4]

  # Theorems, lemmas, definitions and remarks share one counter.
  outline:
    Section 1: introduction
    Section 1.1: classical rates
    Section 1.2: highly parallel rates
    Section 1.3: related work
    Section 2: the lower bound
    Theorem 1: the lower bound, up to depth Õ(√d)
    Section 2.1: the sequential argument
    Section 2.2: the basic parallel argument
    Section 2.3: what the wall must do
    Section 2.4: building the wall
    Lemma 2: the wall's value at the optimum
    Lemma 3: the wall ignores hidden vectors
    Section 3: the upper bound
    Theorem 4: the upper bound, of depth Õ(d^(1/3)/ε^(2/3))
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
