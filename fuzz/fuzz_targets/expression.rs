//! Any text as a claim is refused or judged, without a panic or a hang.

#![no_main]

use std::sync::LazyLock;

use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

static AUDIT: LazyLock<Audit> = LazyLock::new(|| Audit::new(Registry::paper()).cases(1));

libfuzzer_sys::fuzz_target!(|claim: &str| {
    let claim = claim.replace('\'', "''").replace('\n', " ");
    let text = format!("id: fuzz\nforall: {{ x: {{ real: [0, 2] }} }}\nlet: {{ y: 1/3 }}\nclaim: '{claim}'");
    match AUDIT.parse("fuzz.yaml", &text) {
        Ok(specs) => drop(AUDIT.check(&specs[0]).to_string()),
        Err(error) => drop(error.to_string()),
    }
});
