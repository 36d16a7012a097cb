//! Users' names and text, in forms that Coq cannot mistake for anything else.

use std::collections::HashSet;

use crate::spec::{Spec, Verdict};

const LONGEST_STEM: usize = 80;
/// Coq's keywords, and the names that a statement uses.
const RESERVED: [&str; 52] = [
    "as",
    "at",
    "by",
    "cofix",
    "else",
    "end",
    "exists",
    "exists2",
    "fix",
    "for",
    "forall",
    "fun",
    "if",
    "in",
    "is",
    "let",
    "match",
    "mod",
    "of",
    "return",
    "then",
    "using",
    "where",
    "with",
    "IF",
    "Axiom",
    "CoFixpoint",
    "Definition",
    "Fixpoint",
    "Hypothesis",
    "Parameter",
    "Prop",
    "SProp",
    "Set",
    "Theorem",
    "Type",
    "Variable",
    "R",
    "PI",
    "Rabs",
    "Rmax",
    "Rmin",
    "atan",
    "ceil",
    "cos",
    "exp",
    "floor",
    "integer",
    "ln",
    "power",
    "sin",
    "sqrt",
];

fn plain(text: &str) -> String {
    text.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' }).collect()
}

/// A part of a file name for each id. They differ even where letter case is ignored.
pub(super) fn stems<'a>(ids: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut taken = HashSet::new();
    let stem = |(at, id)| {
        let mut stem: String = plain(id).chars().take(LONGEST_STEM).collect();
        while !taken.insert(stem.to_ascii_lowercase()) {
            stem = format!("{stem}_{at}");
        }
        stem
    };
    ids.enumerate().map(stem).collect()
}

pub(super) fn theorem(verdict: Verdict, stem: &str) -> String {
    format!("{verdict}_{stem}")
}

/// The name of a slot. No name in a spec has a prime, so a changed one cannot meet another.
pub(super) fn binder(name: &str, slot: usize) -> String {
    if plain(name) != name || !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        format!("x'{slot}")
    } else if RESERVED.contains(&name) {
        format!("{name}'")
    } else {
        name.into()
    }
}

/// The comment that opens a theorem's file.
pub(super) fn heading(spec: &Spec, meaning: &str) -> String {
    let about = &spec.about;
    let labelled = [("Spec", &about.id), ("Title", &about.title), ("Source", &about.source)];
    let lines = labelled.into_iter().filter(|(_, text)| !text.is_empty());
    let lines = lines.map(|(label, text)| format!("{label}: {}\n   ", quoted(text)));
    format!("(* {}The theorem stands at the end of this file.\n   {meaning} *)", lines.collect::<String>())
}

/// Text for a comment. Coq reads strings inside comments and `coqdep` does not, so the text is a
/// string with nothing in it that opens or closes a comment.
pub(super) fn quoted(text: &str) -> String {
    let words: Vec<_> = text.split(|letter: char| letter.is_whitespace() || letter.is_control()).collect();
    format!("\"{}\"", words.join(" ").trim().replace('"', "\"\"").replace("*)", "* )").replace("(*", "( *"))
}
