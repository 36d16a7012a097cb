//! An edit to a spec's bound, or to a formal statement's, breaks the tie between them.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

/// Builds one file of ties, in a copy of the checkout.
fn build(checkout: &Path, tie: &str) -> Output {
    let mut script = Command::new(checkout.join("scripts/formal"));
    script.arg(tie).env("SHIELDWALL", env!("CARGO_BIN_EXE_shieldwall")).env_remove("FORMAL_DIR");
    script.output().unwrap()
}

/// Each edit is a file, a text in it, and what replaces that text.
fn assert_each_breaks(tie: &str, edits: &[(&str, &str, &str)]) {
    let folder = tempfile::tempdir().unwrap();
    let checkout = folder.path();
    let mut copy = Command::new("cp");
    copy.current_dir(env!("CARGO_MANIFEST_DIR")).args(["-R", "formal", "scripts", "specs"]).arg(checkout);
    assert!(copy.status().unwrap().success());
    // What `make verify` has compiled need not be compiled again.
    let compiled = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/formal");
    if compiled.is_dir() {
        fs::create_dir(checkout.join("target")).unwrap();
        assert!(
            Command::new("cp")
                .arg("-Rp")
                .arg(compiled)
                .arg(checkout.join("target"))
                .status()
                .unwrap()
                .success()
        );
    }
    let unedited = build(checkout, tie);
    assert!(unedited.status.success(), "{}", String::from_utf8_lossy(&unedited.stderr));

    for (file, old, new) in edits {
        let path = checkout.join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(old), "{file} no longer has {old}");
        fs::write(&path, text.replace(old, new)).unwrap();
        let edited = build(checkout, tie);
        let complaint = String::from_utf8_lossy(&edited.stderr);
        assert!(!edited.status.success(), "{tie} accepts {new} in {file}");
        assert!(complaint.contains(&format!("File \"./{tie}\"")), "{new} in {file}: {complaint}");
        fs::write(&path, text).unwrap();
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_lower_bound_is_tied_to_its_specs() {
    let (spec, statement) = ("specs/lower/lower-bound-repaired.yaml", "formal/Statements/LowerBound.v");
    assert_each_breaks(
        "Ties/Lower.v",
        &[
            (spec, "min_gap >= 1 / (4 * sqrt(N))", "min_gap >= 1 / (5 * sqrt(N))"),
            (spec, "C: 12 + 4", "C: 13 + 4"),
            (statement, "1 / (4 * sqrt N).", "1 / (5 * sqrt N)."),
        ],
    );
}

#[test]
#[ignore = "needs Coq"]
fn the_upper_bound_is_tied_to_its_specs() {
    assert_each_breaks(
        "Ties/Upper.v",
        &[
            ("specs/sampling/one-sample-statistics.yaml", "length <= 3\n", "length <= 2\n"),
            ("formal/Statements/UpperBound.v", "Rpower d (4 / 3)", "Rpower d (5 / 3)"),
        ],
    );
}
