//! Criterion benchmarks.

mod lower;
mod upper;

use criterion::Criterion;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    lower::register(&mut criterion);
    upper::register(&mut criterion);
    criterion.final_summary();
}
