//! The specs cover the paper, can fail, and keep in step with the notes.

use std::collections::BTreeSet;
use std::path::Path;

use serde_yaml::Value;
use walkdir::WalkDir;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The paper numbers all its statements with one counter. 5 and 6 are definitions.
fn statements() -> Vec<String> {
    let kind = |number| match number {
        1 | 4 | 7 | 14 | 19 | 20 | 24 | 35 => "Theorem",
        13 => "Remark",
        _ => "Lemma",
    };
    (1..=35)
        .filter(|number| ![5, 6].contains(number))
        .map(|number| format!("{} {number}", kind(number)))
        .collect()
}

/// The name without its extension, and the text, of each file with that extension.
fn files(folder: &str, extension: &str) -> Vec<(String, String)> {
    let paths =
        WalkDir::new(Path::new(ROOT).join(folder)).into_iter().map(|entry| entry.unwrap().into_path());
    let wanted = paths.filter(|path| path.extension().is_some_and(|found| found == extension));
    wanted
        .map(|path| {
            (path.file_stem().unwrap().to_str().unwrap().into(), std::fs::read_to_string(&path).unwrap())
        })
        .collect()
}

fn spec_files() -> Vec<(String, String)> {
    files("specs", "yaml").into_iter().filter(|(name, _)| name != "paper").collect()
}

fn specs() -> Vec<Value> {
    spec_files().iter().map(|(_, text)| serde_yaml::from_str(text).unwrap()).collect()
}

fn text<'a>(spec: &'a Value, key: &str) -> &'a str {
    spec[key].as_str().unwrap_or("")
}

fn texts<'a>(spec: &'a Value, key: &str) -> Vec<&'a str> {
    spec[key]
        .as_sequence()
        .map_or(vec![&spec[key]], |items| items.iter().collect())
        .into_iter()
        .filter_map(Value::as_str)
        .collect()
}

fn is_refuted(spec: &Value) -> bool {
    text(spec, "expect") == "refuted"
}

#[track_caller]
fn assert_none(what: &str, faulty: impl Fn(&Value) -> bool) {
    let specs = specs();
    let ids: Vec<_> = specs.iter().filter(|spec| faulty(spec)).map(|spec| text(spec, "id")).collect();
    assert!(ids.is_empty(), "{what}: {ids:?}");
}

#[test]
fn every_statement_has_a_spec_of_its_own_and_one_main_spec() {
    let (specs, statements) = (specs(), statements());
    assert_eq!(statements.len(), 33);
    for statement in statements {
        assert!(specs.iter().any(|spec| text(spec, "source") == statement), "no spec of {statement}");
        let is_about = |spec: &&Value| text(spec, "source").split(',').next() == Some(&statement);
        let mains = specs.iter().filter(is_about).filter(|spec| spec["main"] == true);
        assert_eq!(mains.count(), 1, "main specs of {statement}");
    }
}

#[test]
fn every_spec_is_described_and_named_after_its_file() {
    assert_none("no title, source or statement", |spec| {
        ["title", "source", "statement"].iter().any(|key| text(spec, key).is_empty())
    });
    for (name, text) in spec_files() {
        assert_eq!(serde_yaml::from_str::<Value>(&text).unwrap()["id"], name);
    }
}

#[test]
fn every_spec_that_holds_has_a_control() {
    let expects_truth = |spec: &Value| matches!(text(spec, "expect"), "" | "holds" | "proved");
    assert_none("no control", |spec| {
        expects_truth(spec) && spec["controls"].as_sequence().is_none_or(Vec::is_empty)
    });
}

#[test]
fn every_fault_is_repaired_and_belongs_to_an_erratum() {
    let all = specs();
    let repaired: BTreeSet<_> =
        all.iter().filter(|spec| !is_refuted(spec)).flat_map(|spec| texts(spec, "repairs")).collect();
    assert_none("no consequence", |spec| is_refuted(spec) && text(spec, "consequence").is_empty());
    assert_none("no repair", |spec| is_refuted(spec) && !repaired.contains(text(spec, "id")));
    assert_none("a fault that is not refuted", |spec| !is_refuted(spec) && !text(spec, "fault").is_empty());
    let paper: Value = serde_yaml::from_str(include_str!("../specs/paper.yaml")).unwrap();
    let errata = paper["paper"]["errata"].as_sequence().unwrap();
    let witnesses: BTreeSet<_> = errata.iter().flat_map(|erratum| texts(erratum, "specs")).collect();
    assert_none("either a fault or in an erratum", |spec| {
        text(spec, "fault").is_empty() == witnesses.contains(text(spec, "id"))
    });
    assert_none("false, and with no corrected statement", |spec| {
        text(spec, "fault") == "statement" && paper["paper"]["corrected"][text(spec, "source")].is_null()
    });
}

#[test]
fn notes_and_specs_keep_in_step() {
    let notes: String = files("proofs_notes", "md")
        .into_iter()
        .filter(|(name, _)| name != "errata")
        .map(|(_, text)| text)
        .collect();
    assert_none("in no note", |spec| !notes.contains(&format!("`{}`", text(spec, "id"))));
    let all = specs();
    let looks_like_id = |word: &&str| {
        word.matches('-').count() >= 2
            && !word.starts_with('-')
            && word.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-')
    };
    let stale: Vec<_> = notes
        .split('`')
        .filter(looks_like_id)
        .filter(|word| all.iter().all(|spec| spec["id"] != **word))
        .collect();
    assert!(stale.is_empty(), "the notes name specs that do not exist: {stale:?}");
}
