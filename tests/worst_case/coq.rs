//! Coq on true and on falsified certificates.

use crate::coq_export::Export;
use crate::{KNOWN, LEMMAS};

#[test]
#[ignore = "needs Coq"]
fn coq_accepts_the_certificates_and_rejects_falsified_ones() {
    let export = Export::verified(&[KNOWN, LEMMAS, "--cases", "1"]);
    let compiles =
        |theorem: &str, edits: &[(&str, &str)]| export.compiles(&format!("proved_{theorem}"), edits);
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
