//! Any text as a spec file is read or refused, without a panic or a hang.

#![no_main]

use std::sync::LazyLock;

use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

static AUDIT: LazyLock<Audit> = LazyLock::new(|| Audit::new(Registry::paper()));

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = AUDIT.parse("fuzz.yaml", text) {
        assert!(error.to_string().starts_with("fuzz.yaml"));
    }
});
