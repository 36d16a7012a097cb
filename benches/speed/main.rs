//! Criterion benchmarks.

mod answers;
mod audit;
mod lower;
mod upper;

use criterion::Criterion;

fn main() {
    if let Some(folder) = std::env::var_os("SHIELDWALL_ANSWERS") {
        return answers::write(folder.as_ref()).expect("a folder that can be written");
    }
    let mut criterion = Criterion::default().configure_from_args();
    lower::register(&mut criterion);
    upper::register(&mut criterion);
    audit::register(&mut criterion);
    criterion.final_summary();
}
