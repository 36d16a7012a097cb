//! `index.html` as text. `browser` has what only a browser can tell.

use serde_json::json;

use crate::paper::example;
use crate::support::{Desk, assert_has, assert_in_order};

/// Markup for a browser, within an element or an attribute, and for TeX.
pub const MARKUP: &str = r#"<script>document.title="run"</script></style></svg><img src=x>" onfocus=x \input{other} } 100% ^^5c &#_~"#;

/// Writes a report into `marked`, with [`MARKUP`] in every place that takes text.
pub fn audit_with_markup(desk: &Desk) {
    let prose = format!(
        r"{MARKUP} `{MARKUP}` ${MARKUP}$ $\text{{{MARKUP}}}$ $\operatorname{{<img>}}$ $\input{{other}}$ $\m$"
    );
    let (user, section) = (format!("Lemma {MARKUP}"), format!("Section {MARKUP}"));
    let spec = |id: &str, source: &str, rest: serde_json::Value| {
        let mut spec = json!({
            "id": id, "title": prose, "source": source, "statement": prose, "aliases": MARKUP, "consequence": prose,
            "untestable": prose, "forall": { "d": { "int": [1, 100] }, "word": { "choices": [MARKUP] } },
        });
        spec.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
        desk.write(&format!("<img src=x>/{id}.json"), &spec.to_string());
    };
    spec("a", MARKUP, json!({ "claim": "d < 50", "fault": "statement" }));
    spec(
        "b",
        MARKUP,
        json!({ "claim": "d < 200", "repairs": "a", "controls": [{ "name": prose, "claim": "d < 2" }] }),
    );
    spec("c", &user, json!({ "claim": "d < 200", "rests_on": [MARKUP, format!("{MARKUP} too")] }));
    spec("d", &section, json!({ "claim": "d < 1", "fault": "notation" }));
    let paper = json!({ "paper": {
        "title": MARKUP, "citation": prose, "caveat": prose, "headline": [MARKUP], "upshot": { MARKUP: prose },
        "macros": { "m": r"\input{other}" },
        "outline": { &section: prose, MARKUP: prose }, "printed": { MARKUP: prose },
        "corrected": { MARKUP: format!("{prose} and <img>") },
        "errata": [
            { "title": prose, "specs": "a", "source": MARKUP, "reason": prose, "repair": prose },
            { "title": prose, "kind": "gap", "source": MARKUP, "also_in": user, "reason": prose, "repair": prose },
        ],
    }});
    desk.write("<img src=x>/paper.json", &paper.to_string());
    let mut report = desk.shell("shieldwall audit '<img src=x>' --format json").exits(1).json();
    // Only a stored report can put text of its own where the Coq statements go.
    let part = json!({ "name": MARKUP, "file": MARKUP, "line": 1, "gloss": MARKUP, "difference": MARKUP, "text": MARKUP });
    report["paper"]["formal"] = json!({ MARKUP: {
        "theorem": MARKUP, "status": "conditional", "given": [prose], "note": prose, "parts": [part, part],
    }});
    (report["scope"]["kind"], report["version"]) = ("paper".into(), MARKUP.into());
    desk.write("marked.json", &report.to_string());
    desk.run("report marked.json --out marked").exits(1);
}

pub fn page_of_the_paper(desk: &Desk) -> String {
    desk.write("audit.json", &desk.expected_audit().to_string());
    desk.text("report audit.json --out paper");
    desk.read("paper/index.html")
}

fn after<'a>(page: &'a str, mark: &str) -> impl Iterator<Item = &'a str> {
    page.split(mark).skip(1).map(|rest| rest.split('"').next().unwrap()).collect::<Vec<_>>().into_iter()
}

#[test]
fn a_page_shows_the_evidence_for_each_claim() {
    let desk = Desk::new();
    assert!(desk.text("audit sample.yaml --seed 5 --out report").ends_with("Report: report/index.html\n"));
    let page = desk.read("report/index.html").replace("&#x2f;", "/");
    assert_in_order(
        &page,
        &[
            "The audit confirms 1 fault",
            r#"id="statements""#,
            r#"id="graph""#,
            "<h2>Errata",
            "<h2>Plots",
            "<h2>Key",
        ],
    );
    assert_has(
        &page,
        &[
            "<mi>x</mi><mo>≥</mo>",
            "<code>x = 0.",
            "shieldwall audit sample.yaml --only squares-grow --at x=0.",
            "shieldwall audit sample.yaml --only tight-bound --profile quick --seed 5",
            "It touches Theorem 2; Lemma 1.",
            "(covered from 1 to 1000000)",
            "worst ratio <b>0.7324</b>",
            "weakly tested",
            "discarded",
            "trials failed",
            "The limit of large",
        ],
    );
}

#[test]
fn markup_in_a_spec_stays_text() {
    let desk = Desk::new();
    audit_with_markup(&desk);
    let page = desk.read("marked/index.html");
    assert_has(&page, &["&lt;script&gt;", r#"class="box"#, "Coq takes these as given", "<figure>"]);
    assert!(page.matches("<script").count() == 1 && !page.contains("<img"));
    assert_links_lead_somewhere(&page);
}

#[track_caller]
fn assert_links_lead_somewhere(page: &str) {
    let page = page.split("<script").next().unwrap();
    let ids: Vec<_> = after(page, r#" id=""#).collect();
    assert_eq!(ids.len(), ids.iter().collect::<std::collections::HashSet<_>>().len(), "an id is used twice");
    for link in after(page, r#"href=""#) {
        assert!(link.strip_prefix('#').is_some_and(|id| ids.contains(&id)), "{link} leads nowhere");
    }
}

/// The text of a statement's row, before it is unfolded.
fn row(page: &str, name: &str) -> String {
    let row =
        page.split(&format!(r#"data-name="{name}""#)).nth(1).unwrap().split("</summary>").next().unwrap();
    row.split('<').filter_map(|part| part.split_once('>')).map(|(_, text)| text).collect()
}

#[test]
fn a_row_calls_a_statement_true_only_if_it_is_proved() {
    let desk = example();
    desk.text("audit note --out report");
    let page = desk.read("report/index.html");
    assert_has(&row(&page, "Lemma 1"), &["true as corrected certified E1"]);
    assert_has(&row(&page, "Theorem 2"), &["holds as printed tested"]);
    assert_has(
        &page,
        &["The specs are a reading of the paper", "The two sides of <code>abs(1 - hL) &lt;= 1"],
    );
    assert_links_lead_somewhere(&page);
    desk.edit("note/claims.yaml", "repairs: step-contracts\n", "");
    desk.text("audit note --out report");
    let page = desk.read("report/index.html");
    assert_has(
        &[row(&page, "Lemma 1"), row(&page, "Theorem 2")].concat(),
        &["refuted tested", "not confirmed tested"],
    );
}

#[test]
fn a_graph_is_drawn_for_a_circle_and_declined_past_its_limit() {
    let desk = Desk::new();
    let circle = |count: usize| {
        let spec = |n| {
            format!("---\nid: s{n}\nsource: Lemma {n}\nrests_on: Lemma {}\nclaim: 1 < 2\n", (n + 1) % count)
        };
        desk.write("circle.yaml", &(0..count).map(spec).collect::<String>());
        desk.text("audit circle.yaml --out report");
        desk.read("report/index.html")
    };
    assert_eq!(circle(100).matches(r#"class="arrow"#).count(), 100);
    assert_has(&circle(101), &["A graph is drawn for up to 100 statements"]);
}

#[test]
fn the_papers_page_is_ordered_typeset_illustrated_and_self_contained() {
    let page = page_of_the_paper(&Desk::new());
    let chapters = ["Theorem-1", "Lemma-2", "Theorem-4", "Lemma-9", "Lemma-10", "Remark-13", "Theorem-35"];
    let headings = chapters.map(|name| format!(r#"id="on-{name}""#));
    assert_in_order(&page, &headings.each_ref().map(String::as_str));
    let untypeset: Vec<_> =
        page.split(r#"<code class="latex">"#).skip(1).filter_map(|it| it.split('<').next()).collect();
    assert!(untypeset.is_empty() && !page.contains("<merror"), "cannot typeset {untypeset:#?}");
    assert!(!page.contains("could not be drawn"));
    // This audit has no evidence, and so no plot of margins or of a witness.
    assert_eq!([page.matches("<figure").count(), page.matches(r#"class="box"#).count()], [7, 33]);
    assert_links_lead_somewhere(&page);
    assert!([" src=", "url(h", "@import"].iter().all(|mark| !page.contains(mark)));
    assert_has(&page, &["a language model&#x27;s reading of the paper"]);
    assert_has(&row(&page, "Theorem 1"), &["true as corrected formal E1", "random signs"]);
}
