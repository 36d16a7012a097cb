//! `make` copes with a checkout under a path in which MPFR cannot be configured.
#![cfg(unix)]

use std::process::{Command, Output};

/// Runs the script in a folder of this name, with `echo` in place of Cargo.
fn prepare(folder: &str, variables: &[(&str, &str)]) -> Output {
    let root = tempfile::tempdir().unwrap();
    let script = root.path().join(folder).join("scripts/gmp-cache");
    std::fs::create_dir_all(script.parent().unwrap()).unwrap();
    std::fs::write(&script, include_str!("../scripts/gmp-cache")).unwrap();
    let mut command = Command::new("bash");
    command.arg(script).env("CARGO", "echo").env_remove("CARGO_TARGET_DIR").env_remove("GMP_MPFR_SYS_CACHE");
    command.envs(variables.iter().copied()).output().unwrap()
}

#[test]
fn mpfr_is_built_elsewhere_only_where_it_must_be() {
    assert!(prepare("plain", &[]).stdout.is_empty());
    assert!(prepare("My Papers", &[("CARGO_TARGET_DIR", "/elsewhere")]).stdout.is_empty());
    for folder in ["My Papers", "Ann's"] {
        let command = String::from_utf8(prepare(folder, &[]).stdout).unwrap();
        assert!(command.contains("gmp-mpfr-sys --target-dir /") && !command.contains(folder), "{command}");
    }
}

#[test]
fn with_the_cache_turned_off_the_cause_is_given_before_any_build() {
    let output = prepare("My Papers", &[("GMP_MPFR_SYS_CACHE", "")]);
    assert!(!output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).contains("Set CARGO_TARGET_DIR"));
}
