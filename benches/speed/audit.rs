//! Benchmarks of the runner.

use criterion::{Criterion, SamplingMode, Throughput};
use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

use crate::upper::pool;

/// A whole check on one thread: corners, draws, the search, the proof and the control.
pub fn register(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("audit");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    for cases in [100_000, 1_000_000] {
        let audit = Audit::new(Registry::paper()).cases(cases);
        let specs = audit.parse("bernoulli.yaml", include_str!("bernoulli.yaml")).expect("a valid spec");
        group.throughput(Throughput::Elements(cases));
        group.bench_function(format!("bernoulli/{cases}"), |bencher| {
            let one_thread = pool(1);
            bencher.iter(|| {
                let finding = one_thread.install(|| audit.check(&specs[0]));
                assert!(finding.is_as_expected() && finding.cases() >= cases);
            });
        });
    }
}
