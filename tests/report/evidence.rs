//! A statement is graded no higher than its evidence.

use serde_json::{Value, json};

use crate::paper::example;
use crate::support::{Desk, assert_has};

fn grade(report: &Value, name: &str) -> String {
    let statements = report["summary"]["statements"].as_array().unwrap();
    statements.iter().find(|it| it["name"] == name).unwrap()["evidence"].as_str().unwrap().into()
}

#[test]
fn only_a_statement_whose_own_specs_are_all_proved_is_certified() {
    let desk = Desk::new();
    let spec = |id, source, rest| format!("---\nid: {id}\nsource: {source}\n{rest}\n");
    let (proved, sampled) = (
        "claim: 1 < 2",
        "forall: { x: { real: [0, 1] } }\nclaim: x < 0.9\nprobability: { fails_at_most: 0.5 }",
    );
    let specs = [
        spec("whole", "Lemma 1", proved),
        spec("step", "Lemma 2, proof", proved),
        spec("half", "Lemma 3", proved),
        spec("other-half", "Lemma 3", sampled),
        spec("finite", "Lemma 4", "claim: 1 < 2\nuntestable: The limit."),
        spec("idle-control", "Lemma 5", "claim: 1 < 2\ncontrols: [{ claim: 1 < 3 }]"),
        spec("loop-ends", "Algorithm 6", proved),
    ];
    desk.write("a.yaml", &specs.concat());
    let report = desk.run("audit a.yaml --format json").exits(1).json();
    assert_eq!(grade(&report, "Lemma 1"), "certified");
    for name in ["Lemma 2", "Lemma 3", "Lemma 4", "Lemma 5", "Algorithm 6"] {
        assert_eq!(grade(&report, name), "tested", "{name}");
    }
    assert_eq!(report["summary"]["arithmetic"], json!(["step", "loop-ends"]));
}

#[test]
fn a_document_cannot_award_itself_a_formal_grade() {
    let desk = example();
    desk.edit(
        "note/paper.yaml",
        "  outline:",
        "  formal: { Theorem 2: { theorem: t, status: unconditional } }\n  outline:",
    );
    let run = desk.run("audit note --format json").exits(0);
    assert_eq!(grade(&run.json(), "Theorem 2"), "tested");
    assert_has(&run.err, &["`formal` raises no grade"]);
}

#[test]
fn the_built_in_paper_has_the_grades_that_it_lists_and_an_older_report_has_none() {
    let desk = Desk::new();
    let mut stored = desk.expected_audit();
    stored["paper"]["formal"] = json!({
        "Theorem 1": { "theorem": "a", "status": "unconditional", "note": "for another law" },
        "Theorem 4": { "theorem": "b", "status": "conditional", "given": ["a Gaussian"] },
    });
    desk.write("audit.json", &stored.to_string());
    let report = desk.json("report audit.json");
    assert_eq!(
        ["Theorem 1", "Theorem 4", "Lemma 9"].map(|it| grade(&report, it)),
        ["formal", "conditional", "tested"]
    );
    assert_has(
        &desk.text("report audit.json"),
        &["proved in Coq, for another law.", "proved in Coq, given a Gaussian."],
    );

    stored.as_object_mut().unwrap().remove("paper");
    desk.write("audit.json", &stored.to_string());
    let older = desk.json("report audit.json");
    assert_eq!(["Theorem 1", "Theorem 4", "Lemma 2"].map(|it| grade(&older, it)), ["tested"; 3]);
    assert_eq!(
        [&older["paper"]["title"], &older["paper"]["errata"]],
        [&report["paper"]["title"], &json!([])]
    );
}
