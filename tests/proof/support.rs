//! Short ways to check and export specs.

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use shieldwall::audit::{Audit, Finding};
use shieldwall::experiments::Registry;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_shieldwall");
pub const PROVABLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/proof/provable.yaml");
pub const REFUTABLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/proof/refutable.yaml");

/// Few cases, so that it is the prover that is tested.
pub fn audit() -> Audit {
    Audit::new(Registry::paper()).cases(20)
}

/// `body` is a spec without its id.
pub fn check(body: &str) -> Finding {
    let audit = audit();
    audit.check(&audit.parse("test.yaml", &format!("id: test\n{body}")).unwrap()[0])
}

pub fn json(finding: &Finding) -> Value {
    serde_json::to_value(finding).unwrap()
}

pub fn run(arguments: &[&str]) -> Output {
    Command::new(PROGRAM).args(arguments).output().unwrap()
}

/// Exports the specs that the arguments select, and gives the command's JSON.
pub fn export(folder: &Path, arguments: &[&str]) -> Value {
    let output = run(&[
        &["export", "--cases", "20", "--format", "json", "--coq", folder.to_str().unwrap()],
        arguments,
    ]
    .concat());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}
