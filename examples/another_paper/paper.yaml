# An invented note with one false lemma. Audit it with `shieldwall audit examples/another_paper --out report`.
paper:
  title: Gradient Descent on a Parabola
  citation: An example, written for shieldwall
  headline: [Theorem 2]
  macros: { R: '\mathbb{R}', abs: '\left|#1\right|' }
  outline:
    Lemma 1: one step contracts
    Theorem 2: the rate
  errata:
    - title: Lemma 1 allows steps that are too long
      specs: step-contracts
  corrected:
    Lemma 1: For $f(x) = Lx^2/2$ on $\R$ and $0 \le h \le 2/L$, a gradient step of size $h$ does not increase $\abs{x}$.
