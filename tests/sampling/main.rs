//! The upper bound as its users meet it: `minimize`, `scaling`, and the library.

mod library;
mod minimize;
mod scaling;

use std::process::{Command, Output};

use serde_json::Value;

/// Runs the program, with arguments that are split at spaces.
fn run(arguments: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_shieldwall")).args(arguments.split(' ')).output().unwrap()
}

/// What a command that succeeds prints.
#[track_caller]
fn text(arguments: &str) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(arguments: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --format json"))).unwrap()
}

/// Reals in JSON are strings.
#[track_caller]
fn real(value: &Value) -> f64 {
    value.as_str().unwrap().parse().unwrap()
}

#[track_caller]
fn assert_refused(arguments: &str, cause: &str) {
    let output = run(arguments);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{arguments}: {message}");
    assert!(output.stdout.is_empty() && message.contains(cause), "{arguments}: {message}");
}
