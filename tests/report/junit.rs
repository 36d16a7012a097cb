//! `--junit`, read back by another XML parser.

use roxmltree::{Document, Node};

use crate::support::Desk;

const CLAIMS: &str = r#"
id: passes
source: Lemma 1, proof
claim: 1 < 2
---
id: known-fault
expect: refuted
claim: 2 < 1
---
id: surprise
title: "</failure> ]]> &amp; \"<b>\" \e[31m \uFFFF é"
source: "<Lemma> & '2\"\0"
forall: { n: { int: [1, 9] } }
claim: n < 9
---
id: idle-control
claim: 1 < 2
controls: { name: <true>, claim: 1 < 3 }
---
id: undefined
claim: ln(-1) < 0
"#;

fn cases<'a>(document: &'a Document<'a>) -> Vec<Node<'a, 'a>> {
    document.descendants().filter(|node| node.has_tag_name("testcase")).collect()
}

fn failure<'a>(case: &Node<'a, 'a>) -> Option<Node<'a, 'a>> {
    case.children().find(|node| node.has_tag_name("failure"))
}

#[test]
fn each_surprise_is_a_failure_and_text_stays_text() {
    let desk = Desk::new();
    desk.write("claims.yaml", CLAIMS);
    desk.run("audit claims.yaml --junit results/junit.xml").exits(1);
    let text = desk.read("results/junit.xml");
    let document = Document::parse(&text).unwrap();
    for totals in document.descendants().filter(|node| node.tag_name().name().starts_with("testsuite")) {
        assert_eq!(["tests", "failures"].map(|name| totals.attribute(name).unwrap()), ["5", "3"]);
    }
    let cases = cases(&document);
    let kinds = cases
        .iter()
        .map(|it| (it.attribute("name").unwrap(), failure(it).and_then(|it| it.attribute("type"))));
    let expected = [
        ("passes", None),
        ("known-fault", None),
        ("surprise", Some("refuted")),
        ("idle-control", Some("control")),
        ("undefined", Some("inconclusive")),
    ];
    assert_eq!(kinds.collect::<Vec<_>>(), expected);
    assert_eq!(
        ["classname", "file"].map(|name| cases[0].attribute(name).unwrap()),
        ["Lemma 1", "claims.yaml"]
    );
    assert!(cases[0].attribute("time").unwrap().parse::<f64>().is_ok());
    assert_eq!(cases[2].attribute("classname"), Some("<Lemma> & '2\""));
    let details = failure(&cases[2]).unwrap().text().unwrap();
    assert!(details.contains("--at n=9") && details.contains("</failure> ]]> &amp; \"<b>\""), "{details}");
    assert!(failure(&cases[3]).unwrap().attribute("message").unwrap().contains("`<true>`"));
}

#[test]
fn merged_shards_give_one_file() {
    let desk = Desk::new();
    desk.text("audit sample.yaml --shard 1/2 --out 1 --junit junit.xml");
    desk.text("audit sample.yaml --shard 2/2 --out 2");
    desk.text("merge 1 2 --junit junit.xml");
    let text = desk.read("junit.xml");
    let document = Document::parse(&text).unwrap();
    assert_eq!(cases(&document).iter().filter(|case| failure(case).is_none()).count(), 7);
}

#[test]
fn a_file_that_cannot_or_must_not_be_written_is_refused() {
    let desk = Desk::new();
    let before = desk.read("sample.yaml");
    desk.refuses("audit --junit sample.yaml", "will not replace it");
    desk.refuses("audit sample.yaml --junit .", "this is a folder");
    desk.refuses("audit sample.yaml --junit sample.yaml/junit.xml", "cannot write here");
    assert_eq!(desk.read("sample.yaml"), before);
}
