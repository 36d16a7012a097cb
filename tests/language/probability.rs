//! Claims that may fail at a stated rate.

use shieldwall::spec::Verdict::{Holds, Inconclusive, Refuted};

use crate::support::{assert_verdict, json, number};

/// A coin that fails the claim with probability p.
fn coin(range: &str, probability: &str) -> String {
    format!(
        "forall: {{ p: {{ real: {range} }} }}\nrun: {{ experiment: toy, with: {{ x: p }} }}\nclaim: coin == 0\nprobability: {{ {probability} }}"
    )
}

#[test]
fn a_rate_is_judged_on_both_sides() {
    assert_verdict(Holds, &coin("[0.2, 0.4]", "fails_at_most: 1.5 * p, fails_at_least: p / 2, trials: 1000"));
    assert_verdict(Refuted, &coin("[0.2, 0.4]", "fails_at_most: p / 2, trials: 1000"));
    assert_verdict(Refuted, &coin("[0.2, 0.4]", "fails_at_most: 1, fails_at_least: 2 * p, trials: 1000"));
}

#[test]
fn one_bad_case_is_not_averaged_away() {
    let finding = assert_verdict(Refuted, &coin("[0, 0.6]", "fails_at_most: 0.45, trials: 2000"));
    assert_eq!(finding.witness("p"), Some("0.6"));
}

#[test]
fn too_few_trials_cannot_decide() {
    assert_verdict(Inconclusive, &coin("[0.3, 0.3]", "fails_at_most: p, trials: 500"));
    let finding = json(&assert_verdict(Inconclusive, &coin("[0, 0]", "fails_at_most: 1e-3, trials: 100")));
    assert!((number(&finding["probability"]["upper_bound"]) - (1.0 - 0.01f64.powf(0.01))).abs() < 1e-12);
}

#[test]
fn with_no_experiment_the_trials_are_draws() {
    let spec = "forall: { x: { real: [0, 1] }, y: { real: [0, 1] } }\nclaim: x^2 + y^2 <= 1\nprobability: ";
    assert_verdict(Holds, &format!("{spec}{{ fails_at_most: 1.1 - pi/4, fails_at_least: 0.9 - pi/4 }}"));
    assert_verdict(Refuted, &format!("{spec}{{ fails_at_most: 0.9 - pi/4 }}"));
}
