//! The executable spec: each file under `specs/` is a test.

use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

fn main() -> std::process::ExitCode {
    Audit::new(Registry::paper()).test_main(concat!(env!("CARGO_MANIFEST_DIR"), "/specs"))
}
