//! Any text as a claim is refused or judged, without a panic or a hang.

#![no_main]

use std::sync::LazyLock;

use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

static AUDIT: LazyLock<Audit> = LazyLock::new(|| Audit::new(Registry::paper()).cases(1));

libfuzzer_sys::fuzz_target!(|claim: &str| {
    let text = format!("id: fuzz\nlet: {{ x: 1/3, y: pi }}\nclaim: '{}'", claim.replace('\'', "''").replace('\n', " "));
    match AUDIT.parse("fuzz.yaml", &text) {
        Ok(specs) => drop(AUDIT.check(&specs[0]).to_string()),
        Err(error) => drop(error.to_string()),
    }
});
