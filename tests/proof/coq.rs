//! Coq on true and on falsified exports.

use crate::coq_export::Export;
use crate::support::{PROVABLE, REFUTABLE};

#[test]
#[ignore = "needs Coq"]
fn coq_accepts_an_export_and_rejects_a_falsified_one() {
    let export = Export::verified(&[PROVABLE, REFUTABLE, "--cases", "20"]);
    let compile = |theorem: &str, edits: &[(&str, &str)]| export.compiles(theorem, edits);
    // Each constant as the statement has it, and as the certificate has it.
    let constant = |new: [&'static str; 2]| [("999 / 1000", new[0]), ("fraction 999 1000", new[1])];
    assert!(
        compile("proved_slack", &constant(["99 / 100", "fraction 99 100"])),
        "a weaker claim is still true"
    );
    let stronger = constant(["1001 / 1000", "fraction 1001 1000"]);
    assert!(!compile("proved_slack", &stronger[..1]), "the statement no longer matches the certificate");
    assert!(!compile("proved_slack", &stronger), "the certificate proves nothing false");
    let bound =
        |new: [&'static str; 2]| [("7 / 5000000000000", new[0]), ("fraction 7 5000000000000", new[1])];
    assert!(compile("proved_polynomial_error", &bound(["1 / 500000000000", "fraction 1 500000000000"])));
    assert!(!compile("proved_polynomial_error", &bound(["1 / 800000000000", "fraction 1 800000000000"])));
    assert!(!compile("proved_lagrange_remainders", &[("/ 24", "/ 25"), ("numeral 24", "numeral 25")]));
    assert!(!compile("proved_tight_at_infinity", &[("Reciprocal 0 true", "Reciprocal 0 false")]));
    let no_witness = [("let a := 1 / 1000000 in", "let a := 1 in")];
    assert!(!compile("refuted_with_the_wall", &no_witness));
}
