//! The JSON Schema and the loader know the same keys.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Desk, project_file};

fn keys(schema: &Value) -> BTreeSet<&str> {
    schema["properties"].as_object().unwrap().keys().map(String::as_str).collect()
}

#[test]
fn inner_keys_are_those_that_the_loader_lists() {
    let desk = Desk::new();
    let schema = desk.json("schema");
    for (pointer, line) in [
        ("/definitions/control", "controls: { zzzzzzzz: 1 }"),
        ("/definitions/domain", "forall: { x: { zzzzzzzz: 1 } }"),
        ("/definitions/probability", "probability: { zzzzzzzz: 1 }"),
        ("/definitions/effort", "cases: { zzzzzzzz: 1 }"),
        ("/properties/run", "run: { zzzzzzzz: 1 }"),
    ] {
        desk.write("a.yaml", &format!("id: a\nclaim: 1 < 2\n{line}"));
        let error = desk.run("list a.yaml").exits(2).err;
        let known = error.lines().next().unwrap().split_once("known here: ").unwrap().1;
        assert_eq!(keys(schema.pointer(pointer).unwrap()), known.split(", ").collect());
    }
}

#[test]
fn outer_keys_are_those_that_the_loader_takes_and_the_manual_describes() {
    let desk = Desk::new();
    let schema = desk.json("schema");
    for key in keys(&schema) {
        desk.write("a.yaml", &format!("{key}: x"));
        assert!(!desk.run("list a.yaml").err.contains("unknown key"), "{key}");
    }
    let manual = project_file("docs/spec-language.md");
    let tables = manual.split("\n\n").filter(|block| block.starts_with("| Key |"));
    let cells = tables.flat_map(|table| table.lines()).filter_map(|row| row.split('|').nth(1));
    assert_eq!(keys(&schema), cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect());
}
