id: field-is-scalar
title: Algorithm 1's field takes real values
source: Lemma 9
statement: The lemma gives the field the type $v \colon R^d \to R$, so that $v(y)$ has one component.
forall:
  d: { int: [1, 16] }
run:
  experiment: sampled-field
  with: { function: l2-norm, dim: d, samples: 4, eta: 1/2 }
claim: components == 1
cases: 16
expect: refuted
fault: notation
consequence: The type should be $R^d \to R^d$, as it is in Algorithm 1 and in the lemma's own bound.
