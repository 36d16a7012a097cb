//! `shieldwall mutate`, on specs whose best constants are known.

#[path = "../support/program.rs"]
mod program;

use program::{assert_refused, json, real, run, text};
use serde_json::{Value, json};

const MUTATE: &str = "mutate tests/language/mutants.yaml";

fn mutated(id: &str) -> Value {
    json(&format!("{MUTATE} --only {id}"))["results"][0].take()
}

fn status(flags: &str) -> Option<i32> {
    run(&format!("{MUTATE} --check {flags}")).status.code()
}

#[track_caller]
fn assert_room(result: &Value, truth: f64) {
    let room = real(&result["room"]);
    assert!(room <= truth && truth <= 2.0 * room, "the room is {truth}: {result:#}");
}

fn verdict<'a>(result: &'a Value, change: &str) -> Option<&'a str> {
    let mut mutants = result["mutants"].as_array().unwrap().iter();
    mutants.find(|it| it["change"].as_str().unwrap().ends_with(change))?["verdict"].as_str()
}

#[test]
fn the_room_is_that_of_the_tightest_bound_and_idle_hypotheses_are_named() {
    let result = mutated("loose");
    assert_room(&result, 40.0);
    assert_eq!(result["idle_hypotheses"], json!(["x >= y"]));
    assert_eq!(verdict(&result, "drop: x + y <= 5"), Some("refuted"));
    assert_eq!(verdict(&result, "x * y <= 125"), Some("proved"));
    assert_eq!(verdict(&result, "x * y <= 500"), None, "it claims less");
}

#[test]
fn a_bound_is_tightened_whatever_its_direction_and_sign() {
    assert_room(&mutated("from-below"), 10.0);
    assert_room(&mutated("negative"), 30.0);
    assert_eq!(mutated("unlimited")["room"], "inf");
}

#[test]
fn constants_and_exponents_of_a_tight_claim_are_changed() {
    let result = mutated("tight");
    assert_room(&result, 1.0);
    for change in ["6 * x^2 <= 2 * x + x^2", "3 * x^2 <= 1 * x + x^2", ": x <= 2", "drop: x <= 1"] {
        assert_eq!(verdict(&result, change), Some("refuted"), "{change}");
    }
    // On [0, 1], 3x exceeds 2x + x², and 2x + x³ − 3x² = x(1 − x)(2 − x) is not negative.
    assert_eq!(verdict(&result, "3 * x^1 <= 2 * x + x^2"), Some("refuted"));
    assert!(matches!(verdict(&result, "2 * x + x^3"), Some("proved" | "holds")));
}

#[test]
fn a_rate_of_failure_is_a_bound() {
    // Statistics refute a rate only once it is well below the true one.
    let room = real(&mutated("rate")["room"]);
    assert!((5.0..20.0).contains(&room), "{room}");
}

#[test]
fn a_lemma_is_measured_against_its_worst_case() {
    let result = mutated("step");
    assert_room(&result, 12.0);
    assert_eq!(result["idle_hypotheses"], json!(["f: { lipschitz: 100 }"]));
}

#[test]
fn a_bound_is_weakly_tested_only_if_its_tightened_mutant_survives() {
    let is_weak = |id| {
        json(&format!("audit tests/language/mutants.yaml --only {id}"))["results"][0]["slack"][0]["weak"]
            .take()
    };
    assert_eq!([is_weak("spike"), is_weak("unlimited")], [false, true]);
}

#[test]
fn the_check_fails_on_a_survivor_that_is_not_explained() {
    assert_eq!(status("--only from-below"), Some(0));
    for id in ["negative", "excused-too-little", "untrue"] {
        assert_eq!(status(&format!("--only {id}")), Some(1), "{id}");
    }
    assert!(text(&format!("{MUTATE} --only excused-too-little")).contains("the explanation of x > 0"));
}

#[test]
fn every_statement_needs_a_main_spec() {
    assert_eq!(json(&format!("{MUTATE} --main"))["without_main"], json!(["Lemma 2"]));
    assert_eq!([status("--main"), status("--main --only tight")], [Some(1), Some(0)]);
    assert_refused(&format!("{MUTATE} --main --only loose"), "main: true");
}

#[test]
fn a_main_spec_may_be_on_the_proof() {
    let specs = include_str!("mutants.yaml").replace("source: Lemma 1", "source: Lemma 2, proof");
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, specs).unwrap();
    assert_eq!(json(&format!("mutate --main {}", file.path().display()))["without_main"], json!([]));
}

#[test]
fn the_entries_that_it_prints_explain_every_survivor() {
    let printed = text(&format!("{MUTATE} --only loose"));
    let entries = printed.lines().filter(|line| line.trim_start().starts_with("- {"));
    let entries: Vec<_> = entries.map(|line| line.replace("because:", "because: loose")).collect();
    let spec = include_str!("mutants.yaml").split("---").next().unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("{spec}survivors:\n{}", entries.join("\n"))).unwrap();
    text(&format!("mutate --check {}", file.path().display()));
}
