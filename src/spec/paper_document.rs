//! The `paper` document, which describes the paper that a set of specs is about.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::input::{Fields, Node};

/// Text that the document leaves out is empty. None of it affects a verdict.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Paper {
    pub title: String,
    pub citation: String,
    /// The statements on which the conclusion reports.
    pub headline: Vec<String>,
    /// LaTeX commands, by their names without the backslash.
    pub macros: IndexMap<String, String>,
    /// Sections and statements in their printed order, each with its topic.
    pub outline: IndexMap<String, String>,
    /// A hash of the document.
    #[serde(skip)]
    pub digest: String,
}

impl Paper {
    const KEYS: [&str; 5] = ["title", "citation", "headline", "macros", "outline"];

    /// Nothing, unless the document has the key `paper`.
    pub(crate) fn read(document: &Node) -> Result<Option<Self>> {
        let entries = document.entries()?;
        let Some((key, body)) = entries.iter().find(|(key, _)| key.is("paper")) else { return Ok(None) };
        if entries.len() > 1 {
            return Err(key.error("`paper` must be the only key of its document; start each spec with `---`"));
        }
        let fields = body.fields(&Self::KEYS)?;
        let words = |key: &Node, value: &Node| Ok((key.words()?, value.words()?));
        Ok(Some(Self {
            title: fields.words("title")?,
            citation: fields.words("citation")?,
            headline: fields.phrases("headline")?,
            macros: table(fields, "macros", |name, body| Ok((macro_name(name)?, body.words()?)))?,
            outline: table(fields, "outline", words)?,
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

fn macro_name(node: &Node) -> Result<String> {
    let name = node.text()?.trim_start_matches('\\');
    if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Err(node.error("a macro's name has only the letters a to z and A to Z"));
    }
    Ok(name.into())
}
