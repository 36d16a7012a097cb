//! Benchmarks of the upper bound.

use criterion::Criterion;

pub fn register(_criterion: &mut Criterion) {}
