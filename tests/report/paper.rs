//! Another paper, described by its `paper` document.

use crate::support::{Desk, assert_has, assert_in_order, project_file, untimed};

/// A desk with the worked example in the folder `note`.
pub fn example() -> Desk {
    let desk = Desk::new();
    for name in ["paper.yaml", "claims.yaml"] {
        desk.write(&format!("note/{name}"), &project_file(&format!("examples/another_paper/{name}")));
    }
    desk
}

#[test]
fn it_has_its_own_title_conclusion_errata_and_page() {
    let desk = example();
    assert_has(&desk.text("audit note --out report"), &["Theorem 2 (the rate)"]);
    let page = desk.read("report/index.html");
    assert_in_order(&page, &["<cite>Gradient Descent on a Parabola", "written for shieldwall", "<h2>Errata"]);
    assert!(page.contains("ℝ") && !page.contains(r#"class="latex""#) && !page.contains("Highly Parallel"));
    assert_has(&desk.text("report report --errata"), &[r"$`\mathbb{R}`$", r"\left| 1 - hL \right| \le 1"]);
}

#[test]
fn its_description_survives_storing_and_sharding() {
    let desk = example();
    let whole = untimed(desk.json("audit note"));
    desk.text("audit note --shard 1/2 --out 1");
    desk.text("audit note --shard 2/2 --out 2");
    assert_eq!(untimed(desk.json("merge 1 2")), whole);
    desk.edit("note/paper.yaml", "[Theorem 2]", "[Lemma 1]");
    desk.text("audit note --shard 2/2 --out 2");
    desk.refuses("merge 1 2", "the specs differ");
}

#[test]
fn a_headline_is_confirmed_only_by_a_whole_run_that_bears_it_out() {
    let desk = example();
    assert_has(&desk.text("audit note --only rate"), &["nothing is concluded"]);
    desk.edit("note/paper.yaml", "[Theorem 2]", "[Theorem 2, Theorem 3]");
    desk.edit("note/claims.yaml", "repairs: step-contracts\n", "");
    assert_has(
        &desk.text("audit note"),
        &["not confirm Theorem 2 (the rate), which rests on `step-contracts`", "Theorem 3: it has no spec"],
    );
}

#[test]
fn an_upshot_stands_only_while_its_result_does() {
    let desk = example();
    desk.edit("note/paper.yaml", "  outline:", "  upshot: { Theorem 2: The rate is kept. }\n  outline:");
    assert_has(&desk.text("audit note"), &["not proved. The rate is kept."]);
    desk.edit("note/claims.yaml", "repairs: step-contracts\n", "");
    assert!(!desk.text("audit note").contains("is kept"));
}

#[test]
fn an_erratum_may_lie_in_a_further_statement() {
    let desk = example();
    desk.write("note/more.yaml", "id: aside\nsource: Lemma 3\nclaim: 1 < 2");
    desk.edit(
        "note/paper.yaml",
        "specs: step-contracts\n",
        "specs: step-contracts\n      also_in: Lemma 3\n",
    );
    assert_has(&desk.text("explain E1 note"), &["touches Theorem 2; Lemmas 1, 3"]);
    assert_has(&desk.shell("shieldwall explain 'Lemma 3' note").out, &["E1 Lemma 1 allows"]);
    desk.edit("note/paper.yaml", "also_in: Lemma 3", "also_in: Lemma 4");
    assert_has(&desk.run("audit note").err, &["`also_in` of the erratum", "`Lemma 4`"]);
}

#[test]
fn the_document_may_be_json_or_share_a_file_and_its_text_stays_text() {
    let desk = Desk::new();
    desk.write("a/paper.json", r#"{"paper": {"title": "<img>", "citation": "<img>", "headline": "<img>"}}"#);
    desk.write("a/a.yaml", "id: a\nclaim: 1 < 2");
    desk.write(
        "b.yaml",
        "id: a\nclaim: 1 < 2\n---\npaper: { title: <img>, citation: <img>, headline: <img> }",
    );
    desk.text("audit a --out a/report");
    assert_eq!(desk.json("audit a")["paper"], desk.json("audit b.yaml")["paper"]);
    let page = desk.read("a/report/index.html");
    assert!(page.contains("<cite>&lt;img&gt;") && !page.contains("<img"));
}

#[test]
fn a_faulty_document_is_refused_at_its_place() {
    let desk = example();
    for (text, cause) in [
        ("paper:\n  titel: a", "bad.yaml:2:3: unknown key `titel`; did you mean `title`?"),
        ("paper: { title: a }\nid: a", "`paper` must be the only key"),
        ("paper: { errata: [{ title: a }] }", "either `specs` that witness it, or `kind: gap`"),
        ("paper: { errata: [{ title: a, specs: b }, { title: c, specs: b }] }", "`b` already witnesses"),
        ("paper: { macros: { R2: x } }", "only the letters"),
        ("paper: { title: a }", "bad.yaml:1:1: duplicate `paper` document, first used at note/paper.yaml:2"),
    ] {
        desk.write("bad.yaml", text);
        desk.refuses("audit note bad.yaml", cause);
    }
    desk.refuses("audit note/paper.yaml", "no specs found");
}
