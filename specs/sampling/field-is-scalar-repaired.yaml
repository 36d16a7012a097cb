id: field-is-scalar-repaired
title: Algorithm 1's field takes values in R^d
source: Lemma 9
statement: The field is a map $v \colon R^d \to R^d$.
repairs: field-is-scalar
forall:
  d: { int: [1, 16] }
run:
  experiment: sampled-field
  with: { function: l2-norm, dim: d, samples: 4, eta: 1/2 }
claim: components == d
cases: 16
controls:
  - name: one component fewer
    claim: components == d - 1
