//! Verdicts on claims about an experiment.

use shieldwall::audit::Profile;
use shieldwall::scalar::Precision;
use shieldwall::spec::Verdict::{Holds, Inconclusive, Refuted, Vacuous};

use crate::support::{assert_verdict, audit, check, check_with, json};

fn toy(range: &str, rest: &str) -> String {
    format!(
        "forall: {{ x: {{ real: {range} }} }}\nrun: {{ experiment: toy, with: {{ x: x }} }}\ncases: 40\n{rest}"
    )
}

#[test]
fn a_true_claim_that_f64_gets_wrong_holds() {
    let finding = json(&assert_verdict(Holds, &toy("[1e-25, 1e-20]", "claim: absorbed >= x / 2")));
    assert!(finding["counts"]["overturned"].as_u64() >= Some(40));
    assert_verdict(Holds, &toy("[0.1, 9]", "claim: [round_trip == x, round_trip <= x, root^2 >= x]"));
}

#[test]
fn a_false_claim_that_f64_lets_pass_is_refuted() {
    for excess in ["1e-30", "1e-60"] {
        assert_verdict(Refuted, &toy("[2, 9]", &format!("claim: round_trip + {excess} <= x")));
    }
    // In f64 this passes by a wide margin, so only the rechecked share can catch it.
    assert_verdict(Refuted, &toy("[1e-25, 1e-20]", "claim: (absorbed + x) / x <= 1.5"));
}

#[test]
fn a_spec_may_leave_its_rechecks_to_the_full_profile() {
    let spec = |rest| toy("[1e-25, 1e-20]", &format!("recheck: {{ quick: never, full: 16 }}\n{rest}"));
    let full = audit().profile(Profile::Full).cases(40);
    // True, but not in f64. Only a control takes that for a violation, and only in the quick profile.
    let absorbed = spec("claim: (absorbed + x) / x >= 1.5\ncontrols: [{ name: the same, cases: 40 }]");
    assert_verdict(Holds, &absorbed);
    assert_eq!(check_with(&full, &absorbed).verdict(), Inconclusive);
    // False, but not in f64.
    let hidden = spec("claim: (absorbed + x) / x <= 1.5");
    assert_eq!(json(&check(&hidden))["counts"]["rechecked"], 0);
    assert_eq!(check_with(&full, &hidden).verdict(), Refuted);
}

#[test]
fn a_measurement_that_never_settles_is_no_tie() {
    assert_verdict(Inconclusive, &toy("[1, 2]", "claim: chaos == 0"));
}

#[test]
fn nan_errors_and_panics_are_inconclusive() {
    assert_verdict(Inconclusive, &toy("[-1, 1]", "claim: root <= 5"));
    assert_verdict(Inconclusive, &toy("[-2, -1]", "claim: not root > 5"));
    for (with, cause) in [
        ("mood: failing", "out of order"),
        ("mood: panicking", "panicked: as asked"),
        ("n: 1/2", "whole number"),
    ] {
        let finding = assert_verdict(
            Inconclusive,
            &format!("run: {{ experiment: toy, with: {{ x: 1, {with} }} }}\nclaim: root <= 5"),
        );
        assert!(finding.to_string().contains(cause), "{finding}");
    }
}

#[test]
fn hypotheses_and_definitions_may_use_measurements() {
    assert_verdict(Holds, &toy("[0, 4]", "derive: { half: root / 2 }\ngiven: half <= 1/2\nclaim: x <= 1"));
    assert_verdict(Refuted, &toy("[0, 4]", "given: root <= 1.5\nclaim: x <= 1"));
    assert_verdict(Vacuous, &toy("[0, 4]", "given: root > 3\nclaim: x <= 1"));
}

#[test]
fn counts_are_exact() {
    let spec = "forall: { n: { int: [0, 1e17] } }\nrun: { experiment: toy, with: { x: 1, n: n } }\ncases: 20\nclaim: ";
    assert_verdict(Holds, &format!("{spec}twice == 2 * n"));
    assert_eq!(assert_verdict(Refuted, &format!("{spec}twice < 2 * n")).witness("n"), Some("0"));
}

#[test]
fn a_word_can_be_drawn() {
    let finding = check(
        "forall: { how: { choices: [calm, failing] } }\nrun: { experiment: toy, with: { x: 1, mood: how } }\nclaim: root <= 1",
    );
    assert!(finding.to_string().contains("how = failing"), "{finding}");
}

#[test]
fn the_specs_own_names_win_over_measurements() {
    assert_verdict(
        Holds,
        "let: { root: 7 }\nrun: { experiment: toy, with: { x: 4 } }\ncases: 1\nclaim: root == 7",
    );
}

#[test]
fn a_required_precision_is_the_least_that_runs() {
    let body = toy("[1, 2]", "given: bits < 200\nclaim: x > 5");
    assert_verdict(Vacuous, &format!("{body}\nprecision: 200"));
    assert_eq!(check_with(&audit().precision(Precision::mpfr(200).unwrap()), &body).verdict(), Vacuous);
}
