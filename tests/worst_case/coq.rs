//! Coq on true and on falsified certificates.

use std::fs;
use std::process::Command;

use crate::{KNOWN, LEMMAS, PROGRAM};

#[test]
#[ignore = "needs Coq"]
fn coq_accepts_the_certificates_and_rejects_falsified_ones() {
    let folder = tempfile::tempdir().unwrap();
    let verified = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/verify"))
        .args([KNOWN, LEMMAS, "--cases", "1"])
        .env("SHIELDWALL", PROGRAM)
        .env("COQ_DIR", folder.path())
        .output()
        .unwrap();
    assert!(verified.status.success(), "{}", String::from_utf8_lossy(&verified.stderr));

    let compiles = |theorem: &str, edits: &[(&str, &str)]| {
        let text = fs::read_to_string(folder.path().join(format!("proved_{theorem}.v"))).unwrap();
        let edited = edits.iter().fold(text, |text, (old, new)| {
            assert!(text.contains(old), "{theorem} has no `{old}`");
            text.replace(old, new)
        });
        fs::write(folder.path().join("edited.v"), edited).unwrap();
        let mut coq = Command::new("coqc");
        coq.args(["-R", ".", "Shieldwall", "edited.v"])
            .current_dir(folder.path())
            .output()
            .unwrap()
            .status
            .success()
    };
    // The factor as the statement has it, and as the certificate has it.
    let factor = |new: [&'static str; 2]| [("10001 / 10000", new[0]), ("10001 # 10000", new[1])];
    assert!(
        compiles("long_step", &factor(["10002 / 10000", "10002 # 10000"])),
        "a weaker claim is still true"
    );
    let stronger = factor(["9999 / 10000", "9999 # 10000"]);
    assert!(!compiles("long_step", &stronger[..1]), "the statement no longer matches the certificate");
    for theorem in ["long_step", "contraction", "subgradient_mean"] {
        assert!(!compiles(theorem, &stronger), "the certificate of {theorem} proves nothing false");
    }
    assert!(
        !compiles("long_step", &[("(term (1 # 1) []%Q given", "(term (2 # 1) []%Q given")]),
        "a weight is wrong"
    );
    assert!(!compiles("long_step", &[("smooth 1 grad_f", "smooth 2 grad_f")]), "the class is wider");
    assert!(!compiles("subgradient_mean", &[("sqrt 3", "sqrt 2")]), "an irrational constant is wrong");
}
