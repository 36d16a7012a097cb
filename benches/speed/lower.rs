//! Benchmarks of the lower bound.

use criterion::Criterion;

pub fn register(_criterion: &mut Criterion) {}
