//! `proofs_notes/errata.md` keeps in step with the specs. Another processor may find other witnesses,
//! so those are replayed rather than compared.

use serde_json::json;

use crate::paper::example;
use crate::support::{Desk, assert_has, project_file};

const ADVICE: &str = "proofs_notes/errata.md is out of step with the specs; run `make errata`";

fn without_witnesses(page: &str) -> Vec<&str> {
    let blocks = page.trim_end().split("\n\n");
    blocks.filter(|block| !block.starts_with("**Witness.**") && !block.starts_with("```")).collect()
}

/// Each spec's claim, point and command. The values there are left out, since some are rounding errors.
fn witnesses(page: &str) -> Vec<(&str, Option<&str>, &str)> {
    let parts = page.split("**As printed.** ").skip(1).map(|part| part.split("\n\n").collect::<Vec<_>>());
    let witnesses = parts.map(|blocks| {
        let point = blocks[1].strip_prefix("**Witness.** Take `").and_then(|rest| rest.split('`').next());
        (blocks[0], point, blocks[2].lines().nth(1).unwrap())
    });
    witnesses.collect()
}

#[test]
fn the_errata_say_what_the_specs_say() {
    let desk = Desk::new();
    desk.write("audit.json", &desk.expected_audit().to_string());
    let (fresh, stored) = (desk.text("report audit.json --errata"), project_file("proofs_notes/errata.md"));
    let (fresh, stored) = (without_witnesses(&fresh), without_witnesses(&stored));
    fresh.iter().zip(&stored).for_each(|(fresh, stored)| assert_eq!(fresh, stored, "{ADVICE}"));
    assert_eq!(fresh.len(), stored.len(), "{ADVICE}");
}

#[test]
fn each_command_in_the_errata_reproduces_its_witness() {
    let (desk, page) = (Desk::new(), project_file("proofs_notes/errata.md"));
    assert!(!witnesses(&page).is_empty(), "{ADVICE}");
    for (claim, point, command) in witnesses(&page) {
        let run = desk.shell(&format!("{command} --errata"));
        let replayed: Vec<_> =
            witnesses(&run.out).into_iter().map(|(claim, point, _)| (claim, point)).collect();
        assert_eq!(replayed, [(claim, point)], "{ADVICE}\n{command}");
    }
}

#[test]
fn one_cause_is_one_erratum_and_gaps_and_slips_are_counted_apart() {
    let desk = Desk::new();
    let slip = "---\nid: slip\nclaim: 1 < 1\nexpect: refuted\nfault: notation\n";
    let again = "---\nid: again\nsource: Lemma 3, proof\nclaim: 0.5^2 >= 0.5\nexpect: refuted\nfault: step\n";
    let gap =
        "{ title: A circle, kind: gap, source: 'Lemma 1, proof', reason: It cites itself., repair: Induct. }";
    let errata = format!(
        "paper: {{ headline: Theorem 2, errata: [{gap}, {{ title: Small x, specs: [squares-grow, again] }}] }}"
    );
    desk.write("more.yaml", &format!("{errata}\n{slip}{again}"));
    desk.edit("sample.yaml", "repairs: squares-grow\n", "repairs: [squares-grow, again, slip]\n");
    let summary = &desk.json("audit sample.yaml more.yaml")["summary"];
    let brief =
        summary["errata"].as_array().unwrap().iter().map(|it| json!([it["title"], it["kind"], it["specs"]]));
    assert_eq!(
        json!(brief.collect::<Vec<_>>()),
        json!([
            ["Small x", "statement", ["squares-grow", "again"]],
            ["A circle", "gap", []],
            ["slip", "notation", ["slip"]]
        ])
    );
    assert_eq!(summary["errata"][1]["touches"], json!(["Lemma 1", "Theorem 2"]));
    assert_has(
        &desk.text("audit sample.yaml more.yaml --errata"),
        &[
            "confirms 1 fault (1 in a statement), besides 1 slip of notation",
            "1 gap in the arguments, with a written repair",
        ],
    );
    desk.edit("more.yaml", ", repair: Induct.", "");
    assert_has(
        &desk.text("audit sample.yaml more.yaml"),
        &["does not confirm Theorem 2: erratum E1 is not repaired"],
    );
    desk.edit("more.yaml", "itself.", "itself., repair: Induct., checked_by: nothing-meets-it");
    assert_has(&desk.text("audit sample.yaml more.yaml"), &["erratum E1 is not repaired"]);
}

#[test]
fn an_entry_has_its_witness_repair_consequence_and_reach() {
    let desk = Desk::new();
    desk.write(
        "sample.yaml",
        &desk.read("sample.yaml").replace("shrinks a number\n", "shrinks <b> *a* | $|x|$\n"),
    );
    assert_has(
        &desk.text("audit sample.yaml --errata"),
        &[
            r"| Lemma 1 | false statement | Squaring never shrinks &lt;b> \*a\* \| $`\|x\|`$ | yes |",
            r"**As printed.** For $`x \ge 0`$, $`x^2 \ge x`$.",
            "**Witness.** Take `x = 0.",
            "(`squares-grow-repaired`)",
            r"**Consequence.** It needs $`x \ge 1`$.",
            "**Reach.** It touches Theorem 2; Lemma 1.",
        ],
    );
}

#[test]
fn a_label_means_one_erratum_in_a_whole_run_in_a_part_and_to_explain() {
    let desk = example();
    let other = "id: other\nsource: Lemma 3\nclaim: 2 < 1\nexpect: refuted\nfault: statement";
    desk.write("note/other.yaml", other);
    desk.edit("note/paper.yaml", "  errata:\n", "  errata:\n    - { title: Another, specs: other }\n");
    for selection in ["", " --only step-contracts"] {
        assert_has(&desk.text(&format!("audit note --errata{selection}")), &["[E2](#e2) | Lemma 1"]);
    }
    let text = desk.text("explain e2 note");
    assert_has(
        &text,
        &["E2 title Lemma 1 allows steps", "touches Theorem 2; Lemma 1", "witness hL = 3", "corrected For"],
    );
    let command = text.split("replay").nth(1).unwrap().lines().next().unwrap();
    assert_has(&desk.shell(command).exits(0).out, &["refuted"]);
    assert_eq!(desk.json("explain E1 note")["erratum"]["specs"], json!(["other"]));
    assert_has(&desk.shell("shieldwall explain 'lemma 1' note").out, &["E2 Lemma 1 allows", "corrected For"]);
    desk.refuses("explain E3 note", "a label from E1 to E2");
}

#[test]
fn a_command_for_one_of_the_papers_specs_needs_no_checkout() {
    let desk = Desk::new();
    desk.write("specs/a.yaml", &project_file("specs/line_search/bracket-chain.yaml"));
    desk.text("audit specs --out report");
    for text in
        [desk.text("report report"), desk.text("report report --errata"), desk.read("report/index.html")]
    {
        assert_has(&text, &["shieldwall audit --only bracket-chain"]);
    }
    desk.edit("specs/a.yaml", "<= 1", "<= 1.1");
    assert_has(&desk.text("audit specs"), &["shieldwall audit specs/a.yaml --only bracket-chain"]);
}
