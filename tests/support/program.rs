//! Runs the program in the checkout, with a command line that is split at spaces.

use std::process::{Command, Output};

use serde_json::Value;

pub fn run(line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_shieldwall"));
    command.current_dir(env!("CARGO_MANIFEST_DIR")).args(line.split_whitespace()).output().unwrap()
}

#[track_caller]
pub fn text(line: &str) -> String {
    let output = run(line);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub fn json(line: &str) -> Value {
    serde_json::from_str(&text(&format!("{line} --format json"))).unwrap()
}

/// Reals are strings in JSON.
#[track_caller]
pub fn real(value: &Value) -> f64 {
    value.as_str().unwrap().parse().unwrap()
}

#[track_caller]
pub fn assert_refused(line: &str, cause: &str) {
    let output = run(line);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{line}: {message}");
    assert!(output.stdout.is_empty() && message.contains(cause), "{line}: {message}");
}
