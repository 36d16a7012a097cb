//! Benchmarks of the runner.

use criterion::{Criterion, SamplingMode, Throughput};
use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

use crate::upper::pool;

const CASES: u64 = 100_000;

/// A whole check on one thread: corners, draws, the search, the proof and the control.
pub fn register(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("audit");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    let audit = Audit::new(Registry::paper()).cases(CASES);
    let specs = audit.parse("bernoulli.yaml", include_str!("bernoulli.yaml")).expect("a valid spec");
    group.throughput(Throughput::Elements(CASES));
    group.bench_function(format!("bernoulli/{CASES}"), |bencher| {
        let one_thread = pool(1);
        bencher.iter(|| {
            let finding = one_thread.install(|| audit.check(&specs[0]));
            assert!(finding.is_as_expected() && finding.cases() >= CASES);
        });
    });
}
