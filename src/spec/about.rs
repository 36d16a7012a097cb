//! What a spec says about itself. None of it affects the verdict.

use serde::{Deserialize, Serialize};

use super::{Excuse, Verdict};
use crate::Result;
use crate::input::{Fields, Node};

const MOST_ID_LENGTH: usize = 120;

/// A spec's name, origin and links to others. Text that the spec leaves out is empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct About {
    pub id: String,
    pub source: String,
    pub title: String,
    pub expect: Verdict,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub statement: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rests_on: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub consequence: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub repairs: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sharpens: Vec<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub untestable: String,
    /// Whether it is the spec that states its source most fully.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub main: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub survivors: Vec<Excuse>,
}

/// What kind of thing is wrong, the gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Fault {
    /// The statement is false.
    Statement,
    /// A step is false, and its statement survives.
    Step,
    /// An argument is missing. No spec can witness that.
    Gap,
    /// A slip of notation.
    Notation,
}

impl Fault {
    pub const ALL: [Self; 4] = [Self::Statement, Self::Step, Self::Gap, Self::Notation];
}

impl About {
    pub(crate) const KEYS: [&str; 14] = [
        "id",
        "title",
        "source",
        "statement",
        "expect",
        "aliases",
        "rests_on",
        "fault",
        "consequence",
        "repairs",
        "sharpens",
        "untestable",
        "main",
        "survivors",
    ];

    pub(super) fn read(fields: Fields<'_>) -> Result<Self> {
        let expect =
            fields.get("expect").map(|node| node.one_of("verdict", &Verdict::ALL.map(Verdict::name)));
        let fault = fields.get("fault").map(|node| node.one_of("fault", &["statement", "step", "notation"]));
        let main = fields.get("main").map(|node| node.one_of("answer", &["false", "true"]));
        let survivors = fields.get("survivors").map_or(&[][..], Node::one_or_many);
        Ok(Self {
            id: read_id(fields.require("id")?)?,
            source: fields.words("source")?,
            title: fields.words("title")?,
            expect: expect.transpose()?.map_or(Verdict::Holds, |at| Verdict::ALL[at]),
            statement: fields.words("statement")?,
            aliases: fields.phrases("aliases")?,
            rests_on: fields.phrases("rests_on")?,
            fault: fault.transpose()?.map(|at| [Fault::Statement, Fault::Step, Fault::Notation][at]),
            consequence: fields.words("consequence")?,
            repairs: fields.phrases("repairs")?,
            sharpens: fields.phrases("sharpens")?,
            untestable: fields.words("untestable")?,
            main: main.transpose()? == Some(1),
            survivors: survivors.iter().map(Excuse::read).collect::<Result<_>>()?,
        })
    }

    pub fn subject(&self) -> &str {
        subject_of(&self.source)
    }

    /// Whether a pattern with `*` and `?` matches the id, an alias or the source.
    pub fn matches(&self, pattern: &str) -> bool {
        let glob = wildmatch::WildMatch::new(pattern);
        let loose = wildmatch::WildMatch::new_case_insensitive(pattern);
        // Only a pattern with a space can mean prose, so that `*wall*` selects by id alone.
        let prose =
            [self.source.as_str(), self.subject()].into_iter().chain(self.aliases.iter().map(String::as_str));
        glob.matches(&self.id)
            || self.aliases.iter().any(|alias| alias == pattern)
            || (pattern.contains(' ') && prose.into_iter().any(|name| loose.matches(name)))
    }
}

/// The statement that a source belongs to: `Theorem 35` for `Theorem 35, proof`.
pub(crate) fn subject_of(source: &str) -> &str {
    source.split(',').next().unwrap_or("").trim()
}

/// Ids become file names and command arguments, so they hold nothing that needs quoting.
fn read_id(node: &Node) -> Result<String> {
    let id = node.text()?;
    let allowed = id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    if allowed && !id.starts_with(['-', '.']) && id.len() <= MOST_ID_LENGTH {
        return Ok(id.into());
    }
    Err(node.error(format!(
        "an id starts with a letter or digit, and has at most {MOST_ID_LENGTH} letters, digits, `-`, `_` and `.`"
    )))
}
