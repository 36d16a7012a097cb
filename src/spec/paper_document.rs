//! The `paper` document, which describes the paper that a set of specs is about.

use std::collections::HashSet;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::Fault;
use crate::Result;
use crate::input::{Fields, Node};

/// Text that the document leaves out is empty. None of it affects a verdict.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Paper {
    pub title: String,
    pub citation: String,
    /// Who wrote the specs, or whatever else a reader must know before trusting them.
    pub caveat: String,
    /// The statements on which the conclusion reports.
    pub headline: Vec<String>,
    /// A sentence on what its corrections do to a headline result, by its name.
    pub upshot: IndexMap<String, String>,
    /// LaTeX commands, by their names without the backslash.
    pub macros: IndexMap<String, String>,
    /// Sections and statements in their printed order, each with its topic.
    pub outline: IndexMap<String, String>,
    /// Results from elsewhere, on which specs may rest unchecked.
    pub cites: Vec<String>,
    pub errata: Vec<Cause>,
    /// What a statement says as printed, by its name.
    pub printed: IndexMap<String, String>,
    /// The whole corrected text of a statement, by its name.
    pub corrected: IndexMap<String, String>,
    /// The theorem that proves a statement in Coq, by the statement's name.
    pub formal: IndexMap<String, Formal>,
    /// A hash of the document.
    #[serde(skip)]
    pub digest: String,
}

/// An erratum as the document gives it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Cause {
    pub title: String,
    /// The gravest `fault` of its specs, unless it is given.
    pub kind: Option<Fault>,
    /// The source of its first spec, unless it is given.
    pub source: String,
    /// Further statements in which it lies, besides those of its specs.
    pub also_in: Vec<String>,
    pub specs: Vec<String>,
    pub reason: String,
    pub repair: String,
    /// The specs that repair its own, unless others are given.
    pub checked_by: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Formal {
    pub theorem: String,
    pub status: Status,
    /// The hypotheses of a conditional proof.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<String>,
    /// How the theorem differs from the corrected statement.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// Its text in Coq, the main part first. Only the built-in paper has this.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<FormalPart>,
}

/// One Coq definition that states a result, or a part of it. All of its text is plain, not LaTeX.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct FormalPart {
    pub name: String,
    pub file: String,
    pub line: usize,
    pub gloss: String,
    /// How it differs from the printed statement. Empty if it does not.
    pub difference: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Unconditional,
    Conditional,
}

impl Paper {
    const KEYS: [&str; 12] = [
        "title",
        "citation",
        "caveat",
        "headline",
        "upshot",
        "macros",
        "outline",
        "cites",
        "errata",
        "printed",
        "corrected",
        "formal",
    ];

    /// Nothing, unless the document has the key `paper`.
    pub(crate) fn read(document: &Node) -> Result<Option<Self>> {
        let entries = document.entries()?;
        let Some((key, body)) = entries.iter().find(|(key, _)| key.is("paper")) else { return Ok(None) };
        if entries.len() > 1 {
            return Err(key.error("`paper` must be the only key of its document; start each spec with `---`"));
        }
        let fields = body.fields(&Self::KEYS)?;
        let words = |key: &Node, value: &Node| Ok((key.words()?, value.words()?));
        let (causes, mut witnesses) =
            (fields.get("errata").map_or(&[][..], Node::one_or_many), HashSet::new());
        Ok(Some(Self {
            title: fields.words("title")?,
            citation: fields.words("citation")?,
            caveat: fields.words("caveat")?,
            headline: fields.phrases("headline")?,
            upshot: table(fields, "upshot", words)?,
            macros: table(fields, "macros", |name, body| Ok((macro_name(name)?, body.words()?)))?,
            outline: table(fields, "outline", words)?,
            cites: fields.phrases("cites")?,
            errata: causes.iter().map(|node| cause(node, &mut witnesses)).collect::<Result<_>>()?,
            printed: table(fields, "printed", words)?,
            corrected: table(fields, "corrected", words)?,
            formal: table(fields, "formal", |name, node| Ok((name.words()?, formal(node)?)))?,
            digest: document.digest(),
        }))
    }
}

fn table<T>(
    fields: Fields<'_>,
    key: &str,
    read: impl Fn(&Node, &Node) -> Result<(String, T)>,
) -> Result<IndexMap<String, T>> {
    fields.get(key).map_or(Ok(&[][..]), Node::entries)?.iter().map(|(key, value)| read(key, value)).collect()
}

/// `witnesses` holds the specs of the errata before this one.
fn cause(node: &Node, witnesses: &mut HashSet<String>) -> Result<Cause> {
    let fields =
        node.fields(&["title", "kind", "source", "also_in", "specs", "reason", "repair", "checked_by"])?;
    let kind = fields.get("kind").map(|node| node.one_of("kind", &["statement", "step", "gap", "notation"]));
    let (kind, specs) = (kind.transpose()?.map(|at| Fault::ALL[at]), fields.phrases("specs")?);
    // A gap never has a witness, and a slip need not have one.
    if specs.is_empty() != (kind == Some(Fault::Gap)) && kind != Some(Fault::Notation) {
        return Err(node.error("an erratum has either `specs` that witness it, or `kind: gap` or `notation`"));
    }
    if specs.is_empty() {
        fields.require("source").and(fields.require("reason"))?;
    }
    if let Some(id) = specs.iter().find(|id| !witnesses.insert(id.to_string())) {
        return Err(fields.require("specs")?.error(format!("`{id}` already witnesses an erratum")));
    }
    Ok(Cause {
        title: fields.require("title")?.words()?,
        kind,
        source: fields.words("source")?,
        also_in: fields.phrases("also_in")?,
        specs,
        reason: fields.words("reason")?,
        repair: fields.words("repair")?,
        checked_by: fields.phrases("checked_by")?,
    })
}

fn formal(node: &Node) -> Result<Formal> {
    let fields = node.fields(&["theorem", "status", "given", "note"])?;
    let at = fields.require("status")?.one_of("status", &["unconditional", "conditional"])?;
    let (status, given) = ([Status::Unconditional, Status::Conditional][at], fields.phrases("given")?);
    if given.is_empty() == (status == Status::Conditional) {
        return Err(node.error("a conditional theorem, and no other, says what it is `given`"));
    }
    Ok(Formal {
        theorem: fields.require("theorem")?.words()?,
        status,
        given,
        note: fields.words("note")?,
        parts: Vec::new(),
    })
}

fn macro_name(node: &Node) -> Result<String> {
    let name = node.text()?.trim_start_matches('\\');
    if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Err(node.error("a macro's name has only the letters a to z and A to Z"));
    }
    Ok(name.into())
}
