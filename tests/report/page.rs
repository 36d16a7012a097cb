//! `index.html` as text. `browser` has what only a browser can tell.

use crate::support::{Desk, assert_has, assert_in_order};

pub const MARKUP: &str = r#"<script>document.title="run"</script><img src=x>"#;

/// A page with [`MARKUP`] in every place that takes text.
pub fn page_with_markup(desk: &Desk) -> String {
    let texts = ["title", "source", "aliases", "rests_on", "consequence", "untestable"]
        .map(|key| format!("{key}: '{MARKUP}'\n"))
        .concat();
    let statement = format!(
        r"statement: '{MARKUP} `{MARKUP}` ${MARKUP}$ $\text{{{MARKUP}}}$ $\operatorname{{{MARKUP}}}$'"
    );
    let specs = format!(
        "id: a\n{texts}{statement}\nclaim: 2 < 1\nfault: step\n---\nid: b\n{texts}{statement}\nrepairs: a\n\
         forall: {{ d: {{ int: [1, 100] }} }}\nclaim: d < 200\ncontrols: [{{ name: '{MARKUP}', claim: d < 2 }}]"
    );
    desk.write("<img src=x>/a.yaml", &specs);
    desk.shell("shieldwall audit '<img src=x>' --out marked").exits(1);
    desk.read("marked/index.html")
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
        &["The audit confirms 1 fault", "<h2>Errata", "<h2>Every claim", "<h2>Limits", "<svg"],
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
    let page = page_with_markup(&Desk::new());
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("<img"));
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
    // This audit has no evidence, and so no plot of margins.
    assert_eq!(page.matches("<svg").count(), 7);
    let ids: Vec<_> = after(&page, r#" id=""#).collect();
    for link in after(&page, r#"href=""#) {
        assert!(link.strip_prefix('#').is_some_and(|id| ids.contains(&id)), "{link} leads nowhere");
    }
    assert!(["<script", " src=", "url(", "@import"].iter().all(|mark| !page.contains(mark)));
}
