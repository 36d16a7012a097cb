//! What the verdicts add up to.

use serde_json::{Value, json};

use crate::support::{Desk, assert_has};

fn conclusion(report: &Value) -> String {
    report["summary"]["conclusion"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| format!("{} ", it.as_str().unwrap()))
        .collect()
}

/// The conclusion, had the specs of one source that hold come out with another verdict.
fn conclusion_if(source: &str, verdict: &str) -> String {
    let desk = Desk::new();
    let mut report = desk.expected_audit();
    for result in report["results"].as_array_mut().unwrap() {
        if result["source"] == source && result["expect"] != "refuted" {
            result["verdict"] = verdict.into();
        }
    }
    desk.write("audit.json", &report.to_string());
    conclusion(&desk.run("report audit.json --format json").json())
}

#[test]
fn no_headline_is_left_open_when_every_verdict_is_as_expected() {
    let text = conclusion_if("no source", "refuted");
    assert!(
        text.starts_with("Theorem 1") && text.contains("Theorem 4") && !text.contains("not confirm"),
        "{text}"
    );
}

#[test]
fn a_lemma_that_fails_takes_its_own_theorem_and_spares_the_other() {
    let (lower, upper) = ("Theorem 1", "Theorem 4");
    for (source, verdict, lost, kept) in [
        ("Lemma 2", "refuted", lower, upper),
        ("Lemma 11", "vacuous", lower, upper),
        ("Lemma 9", "inconclusive", upper, lower),
        ("Lemma 28", "refuted", upper, lower),
    ] {
        let text = conclusion_if(source, verdict);
        assert_has(&text, &[&format!("does not confirm {lost}"), kept]);
        assert!(!text.contains(&format!("does not confirm {kept}")), "{text}");
    }
}

#[test]
fn a_rate_that_rests_on_a_lemma_with_no_spec_is_not_confirmed() {
    let desk = Desk::new();
    let moved = desk.expected_audit().to_string().replace(r#""source":"Lemma 9"#, r#""source":"Section 9"#);
    desk.write("audit.json", &moved);
    assert_has(
        &conclusion(&desk.json("report audit.json")),
        &["(the upper bound), which rests on `Lemma 9`."],
    );
}

#[test]
fn a_part_of_the_paper_concludes_nothing_about_its_rates() {
    let desk = Desk::new();
    let part = conclusion(&desk.json("audit --only descent-chain*"));
    assert_has(&part, &["nothing is concluded about its headline"]);
    assert_has(&conclusion(&desk.json("audit --only descent-chain* --shard 1/2")), &["This is shard 1/2"]);
    assert!(!conclusion(&desk.json("audit sample.yaml")).contains("headline"));
}

fn standings(summary: &Value) -> Value {
    let statements = summary["statements"].as_array().unwrap().iter();
    statements.map(|it| (it["name"].as_str().unwrap(), it["standing"].clone())).collect()
}

#[test]
fn a_fault_touches_what_rests_on_it_and_its_repair_carries_them() {
    let summary = &Desk::new().json("audit sample.yaml")["summary"];
    assert_eq!(
        summary["faults"],
        json!([{
            "id": "squares-grow", "fault": "statement", "repairs": ["squares-grow-repaired"], "repaired": true,
            "touches": ["Lemma 1", "Theorem 2"],
        }])
    );
    assert_eq!(
        standings(summary),
        json!({ "Lemma 1": "carried", "Theorem 2": "carried", "Lemma 3": "untouched" })
    );
    assert_eq!(summary["weakly_tested"], json!([{ "id": "loose-bound", "sharpened_by": ["tight-bound"] }]));
    assert_eq!(summary["untestable"], json!(["loose-bound"]));
}

#[test]
fn a_repair_that_is_absent_false_or_cannot_fail_carries_nothing() {
    for (from, to) in [
        ("repairs: squares-grow\n", ""),
        ("assume: x >= 2", "assume: x >= 0.5"),
        ("assume: []", "assume: x >= 3"),
    ] {
        let desk = Desk::new();
        desk.write("sample.yaml", &desk.read("sample.yaml").replace(from, to));
        let report = desk.run("audit sample.yaml --format json").json();
        assert_eq!(
            standings(&report["summary"]),
            json!({ "Lemma 1": "open", "Theorem 2": "open", "Lemma 3": "untouched" })
        );
        assert_has(&conclusion(&report), &["It has no repair that holds."]);
    }
}

#[test]
fn what_rests_on_nothing_is_left_open_with_a_warning() {
    let desk = Desk::new();
    desk.edit("sample.yaml", "rests_on: [Lemma 1]", "rests_on: [tight-bond, Definition 9]");
    let run = desk.run("audit sample.yaml --format json").exits(0);
    assert_has(
        &run.err,
        &["warning: `rests_on` of `loose-bound`: unknown name `tight-bond`; did you mean `tight-bound`?"],
    );
    assert_eq!(
        (run.err.lines().count(), &standings(&run.json()["summary"])["Theorem 2"]),
        (1, &json!("open"))
    );
    desk.write("paper.yaml", "paper: { cites: tight-bond }");
    assert_eq!(standings(&desk.json("audit sample.yaml paper.yaml")["summary"])["Theorem 2"], "untouched");
    desk.edit("sample.yaml", "tight-bond", "the first lemma");
    assert_eq!(standings(&desk.json("audit sample.yaml")["summary"])["Theorem 2"], "carried");
    desk.edit("sample.yaml", "repairs: squares-grow\n", "repairs: squares\n");
    assert_has(
        &desk.run("audit sample.yaml").err,
        &["`repairs` of `squares-grow-repaired`: unknown name `squares`"],
    );
}

#[test]
fn every_name_in_the_papers_specs_and_document_leads_somewhere() {
    let desk = Desk::new();
    desk.write("audit.json", &desk.expected_audit().to_string());
    assert_eq!(desk.json("report audit.json")["summary"]["warnings"], json!([]));
}

#[test]
fn a_fault_that_is_not_refuted_is_no_erratum() {
    let desk = Desk::new();
    desk.write("sample.yaml", &desk.read("sample.yaml").replace("claim: square >= x", "claim: square >= -1"));
    let summary = &desk.run("audit sample.yaml --format json").exits(1).json()["summary"];
    assert_eq!([&summary["faults"], &summary["surprises"]], [&json!([]), &json!(["squares-grow"])]);
}

#[test]
fn statements_that_rest_on_each_other_share_their_faults() {
    let desk = Desk::new();
    let circle = desk
        .read("sample.yaml")
        .replace("repairs: squares-grow\n", "repairs: squares-grow\nrests_on: [loose-bound]\n");
    desk.write("sample.yaml", &circle);
    assert_eq!(
        desk.json("audit sample.yaml")["summary"]["faults"][0]["touches"],
        json!(["Lemma 1", "Theorem 2"])
    );
}
