//! A tree of YAML values, and checked ways to take it apart.

use std::fmt::Display;

use ecow::EcoString;

use super::{Place, spelling, unknown};
use crate::scalar::{Precision, Real, decimal};
use crate::{Error, Result};

/// A YAML value and where it stands.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub content: Content,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    /// The text as written: a number is not rounded, and `y` is not a Boolean.
    Scalar(EcoString),
    List(Box<[Node]>),
    /// Keys are scalars, distinct and in the file's order.
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn error(&self, cause: impl Display) -> Error {
        self.place.error(cause)
    }

    /// An error about `length` bytes from `offset` of this scalar's text.
    pub fn error_within(&self, offset: usize, length: usize, cause: impl Display) -> Error {
        let (written, part) = (self.place.text(), offset..offset + length);
        let part = match self.text() {
            Ok(text) if text == written => Some(part),
            Ok(text) => spelling::locate(written, text, part),
            Err(_) => None,
        };
        part.map_or_else(|| self.place.clone(), |part| self.place.part(part)).error(cause)
    }

    /// Whether this is the scalar `word`.
    pub fn is(&self, word: &str) -> bool {
        matches!(&self.content, Content::Scalar(text) if text == word)
    }

    /// Whether this is empty, or YAML's null. In quotes, `null` is a word like any other.
    pub fn is_blank(&self) -> bool {
        let before = || self.place.source.text.get(..self.place.span().start).unwrap_or_default();
        let is_bare = |word| self.is(word) && self.place.text() == word && !before().ends_with(['"', '\'']);
        self.is("") || is_bare("null") || is_bare("~")
    }

    fn mismatch(&self, wanted: &str) -> Error {
        let found = match &self.content {
            Content::Scalar(_) if self.is_blank() => "nothing",
            Content::Scalar(_) => "a single value",
            Content::List(_) => "a list",
            Content::Map(_) => "a mapping",
        };
        self.error(format!("expected {wanted}, found {found}"))
    }

    pub fn text(&self) -> Result<&str> {
        match &self.content {
            Content::Scalar(text) => Ok(text),
            _ => Err(self.mismatch("a single value")),
        }
    }

    /// Prose, without the white space around it. Null is no prose.
    pub fn words(&self) -> Result<String> {
        self.text().map(|text| if self.is_blank() { String::new() } else { text.trim().into() })
    }

    pub fn list(&self) -> Result<&[Node]> {
        match &self.content {
            Content::List(items) => Ok(items),
            _ => Err(self.mismatch("a list")),
        }
    }

    /// A list's items, or else this node alone.
    pub fn one_or_many(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self) -> Result<&[(Node, Node)]> {
        match &self.content {
            Content::Map(entries) => Ok(entries),
            _ => Err(self.mismatch("a mapping of `key: value` pairs")),
        }
    }

    /// A mapping whose keys are all among `known`.
    pub fn fields(&self, known: &[&str]) -> Result<Fields<'_>> {
        let entries = self.entries()?;
        for (key, _) in entries {
            if !known.contains(&key.text()?) {
                return Err(key.error(unknown("key", key.text()?, known.iter().copied())));
            }
        }
        Ok(Fields { owner: self, entries })
    }

    /// The position of this scalar among `words`.
    pub fn one_of(&self, kind: &str, words: &[&str]) -> Result<usize> {
        let text = self.text()?;
        (words.iter().position(|word| *word == text))
            .ok_or_else(|| self.error(unknown(kind, text, words.iter().copied())))
    }

    pub fn count(&self) -> Result<u64> {
        decimal::parse_count(self.text()?).map_err(|cause| self.error(cause))
    }

    /// A numeral, or a fraction of two such as `1/3`.
    pub fn exact(&self) -> Result<rug::Rational> {
        let parse = |part| decimal::parse(part).map_err(|cause| self.error(cause));
        match self.text()?.split_once('/') {
            None => parse(self.text()?),
            Some((_, below)) if parse(below)? == 0 => Err(self.error("division by zero")),
            Some((above, below)) => Ok(parse(above)? / parse(below)?),
        }
    }

    /// The nearest scalar to [`Self::exact`].
    pub fn real<S: Real>(&self, precision: Precision) -> Result<S> {
        let (text, exact) = (self.text()?, self.exact()?);
        let value: S = decimal::round(&exact, precision);
        if value.is_finite() && value.is_zero() == (exact == 0) {
            Ok(value)
        } else {
            Err(self.error(format!("`{text}` is outside the range of f64; choose a precision in bits")))
        }
    }

    /// A list of numbers.
    pub fn vector<S: Real>(&self, precision: Precision) -> Result<Vec<S>> {
        let items = self.list()?;
        self.refuse_decimal_commas()?;
        items.iter().map(|item| item.real(precision)).collect()
    }

    /// `[0,5, 1]` is three items to YAML, but was probably meant as two. Commas between digits
    /// pass only when no comma in the list has a space after it, as in compact JSON.
    pub fn refuse_decimal_commas(&self) -> Result<()> {
        let text = &self.place.source.text;
        let gaps = || {
            self.one_or_many().windows(2).filter_map(|pair| {
                Some((pair, text.get(pair[0].place.span().end..pair[1].place.span().start)?))
            })
        };
        let whole = |node: &Node| {
            node.text().is_ok_and(|text| text.trim_start_matches('-').bytes().all(|b| b.is_ascii_digit()))
        };
        let digits_first = |node: &Node| {
            node.text()
                .is_ok_and(|text| text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains('.'))
        };
        match gaps().find(|(pair, gap)| *gap == "," && whole(&pair[0]) && digits_first(&pair[1])) {
            Some((pair, _)) if gaps().any(|(_, gap)| gap.starts_with(", ")) => Err(pair[0].error(
                "this looks like a decimal comma; write a decimal point, or a space after the comma if these are two numbers",
            )),
            _ => Ok(()),
        }
    }
}

/// A mapping whose keys have been checked.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'a> {
    owner: &'a Node,
    entries: &'a [(Node, Node)],
}

impl<'a> Fields<'a> {
    /// The value under `name`. A key with no value counts as absent.
    pub fn get(&self, name: &str) -> Option<&'a Node> {
        let entry = self.entries.iter().find(|(key, _)| key.is(name));
        entry.map(|(_, value)| value).filter(|value| !value.is_blank())
    }

    /// The prose under `name`, which is empty if the key is absent.
    pub fn words(&self, name: &str) -> Result<String> {
        self.get(name).map_or(Ok(String::new()), Node::words)
    }

    /// The one phrase or the list of them under `name`.
    pub fn phrases(&self, name: &str) -> Result<Vec<String>> {
        self.get(name).map_or(&[][..], Node::one_or_many).iter().map(Node::words).collect()
    }

    pub fn require(&self, name: &str) -> Result<&'a Node> {
        self.get(name).ok_or_else(|| self.owner.error(format!("`{name}` is missing")))
    }
}
