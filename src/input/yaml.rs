//! YAML text to [`Node`]s, in two passes of serde_yaml.
//!
//! Asked for "any value", serde_yaml rounds numbers to `f64`. So the first pass learns only the
//! shape, and the second asks for each scalar as a string. Those strings are borrowed from the
//! source, which gives their places.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Content, Node, Place, Source};
use crate::{Error, Result};

/// The deepest nesting of lists and mappings.
const MOST_DEPTH: usize = 64;
/// Aliases may add this many values and characters to what the file spells out.
const MOST_EXPANSION: usize = 1 << 20;
/// The most values in a file.
const MOST_VALUES: usize = 2_000_000;

pub(super) fn documents(source: &Arc<Source>) -> Result<Vec<Node>> {
    refuse_deep_brackets(source)?;
    let pass = || serde_yaml::Deserializer::from_str(&source.text);
    let budget =
        Budget { size: Cell::new(2 * source.text.len() + MOST_EXPANSION), values: Cell::new(MOST_VALUES) };
    let cursor = Cell::new((0, 0));
    let mut documents = Vec::new();
    for (first, second) in pass().zip(pass()) {
        let shape = Survey { depth: 0, budget: &budget }
            .deserialize(first)
            .map_err(|error| explain(source, &error))?;
        let reader = Reader { shape: &shape, source, cursor: &cursor, budget: &budget };
        let mut node = reader.deserialize(second).map_err(|error| explain(source, &error))?;
        settle_keys(&mut node)?;
        if !node.is_blank() {
            documents.push(node);
        }
    }
    Ok(documents)
}

/// The YAML scanner takes quadratic time on deep brackets, so they are refused before it starts.
fn refuse_deep_brackets(source: &Arc<Source>) -> Result<()> {
    // Prose may leave brackets open, as in [0, 1), so this bound is far above the real one.
    const MOST_OPEN: usize = 16 * MOST_DEPTH;
    let mut open = 0usize;
    for (offset, byte) in source.text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            _ => {}
        }
        if open > MOST_OPEN {
            return Err(source.place(offset, 1).error(too_deep()));
        }
    }
    Ok(())
}

fn too_deep() -> String {
    format!("the nesting is deeper than the limit of {MOST_DEPTH} levels")
}

fn explain(source: &Arc<Source>, error: &serde_yaml::Error) -> Error {
    let message = error.to_string();
    let message = message
        .split(" at line ")
        .next()
        .unwrap_or(&message)
        .replace("repetition limit exceeded", &too_repetitive());
    let Some(location) = error.location() else {
        return source.error(message);
    };
    let lines = source.text.split_inclusive('\n');
    let start: usize = lines.clone().take(location.line().saturating_sub(1)).map(str::len).sum();
    let line = source.text[start..].lines().next().unwrap_or("");
    let column =
        line.char_indices().nth(location.column().saturating_sub(1)).map_or(line.len(), |(at, _)| at);
    let cause = if line[..line.len() - line.trim_start().len()].contains('\t') {
        "this line is indented with a tab; YAML needs spaces".into()
    } else if line.starts_with("```") {
        "this is a Markdown fence; remove it, and the one at the end".into()
    } else if let Some(at) = source.text[..start + line.len()].rfind(":\u{a0}") {
        return source.place(at + 1, 1).error("this is a no-break space; YAML needs a plain one after `:`");
    } else if let Some(at) = slash_comment(&source.text[..start + line.len()]) {
        return source.place(at, 2).error("`//` starts no comment in YAML or JSON; use `#`");
    } else if message.contains("mapping values are not allowed") {
        format!("{message}; quote text that holds `: `, and check the indentation")
    } else {
        message
    };
    source.place(start + column, 1).error(cause)
}

/// Where the last `//` comment starts. The scanner takes one for text, and stumbles only later.
fn slash_comment(text: &str) -> Option<usize> {
    text.rmatch_indices("//").map(|(at, _)| at).find(|&at| {
        let before = text[..at].trim_end_matches(' ');
        before.is_empty() || before.ends_with(['\n', ',', '[', '{'])
    })
}

fn too_repetitive() -> String {
    "aliases expand past the limit of 1 MiB".into()
}

/// Refuses repeated keys, and splices in `<<` merges.
fn settle_keys(node: &mut Node) -> Result<()> {
    match &mut node.content {
        Content::Scalar(_) => Ok(()),
        Content::List(items) => items.iter_mut().try_for_each(settle_keys),
        Content::Map(entries) => {
            let mut seen = HashSet::new();
            for (key, value) in entries.iter_mut() {
                if !seen.insert(key.text()?.to_owned()) {
                    return Err(key.error(format!("duplicate key `{}`", key.text()?)));
                }
                settle_keys(value)?;
            }
            if let Some(at) = entries.iter().position(|(key, _)| key.text().is_ok_and(|text| text == "<<")) {
                let mut own = entries.split_off(at);
                let (_, merged) = own.remove(0);
                let mut inherited = HashSet::new();
                for mapping in merged.one_or_many() {
                    for entry in mapping.entries()? {
                        let name = entry.0.text()?;
                        // An overriding key takes the inherited one's position, since order matters.
                        let later = own.iter().position(|(key, _)| key.text().is_ok_and(|text| text == name));
                        match later {
                            Some(later) => entries.push(own.remove(later)),
                            None if !seen.contains(name) && inherited.insert(name) => {
                                entries.push(entry.clone())
                            }
                            None => {}
                        }
                    }
                }
                entries.append(&mut own);
            }
            Ok(())
        }
    }
}

struct Budget {
    size: Cell<usize>,
    values: Cell<usize>,
}

impl Budget {
    fn spend<E: de::Error>(&self, values: usize, bytes: usize) -> Result<(), E> {
        let size = self.size.get().checked_sub(values + bytes).ok_or_else(|| E::custom(too_repetitive()))?;
        let left = (self.values.get().checked_sub(values)).ok_or_else(|| {
            E::custom(format!("the file holds more than the limit of {MOST_VALUES} values"))
        })?;
        self.size.set(size);
        self.values.set(left);
        Ok(())
    }
}

enum Shape {
    Scalar,
    Nothing,
    List(Vec<Shape>),
    Map(Vec<(Shape, Shape)>),
}

/// The first pass.
#[derive(Clone, Copy)]
struct Survey<'a> {
    depth: usize,
    budget: &'a Budget,
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        self.budget.spend(1, 0)?;
        if self.depth > MOST_DEPTH {
            return Err(de::Error::custom(too_deep()));
        }
        deserializer.deserialize_any(Self { depth: self.depth + 1, ..self })
    }
}

macro_rules! scalars {
    ($($method:ident: $kind:ty),*) => {$(
        fn $method<E>(self, _: $kind) -> Result<Shape, E> {
            Ok(Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Shape;

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value without a `!` tag")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        // Half is charged in each pass, so that neither can be made to copy without bound.
        self.budget.spend(0, text.len() / 2).map(|()| Shape::Scalar)
    }

    fn visit_unit<E>(self) -> Result<Shape, E> {
        Ok(Shape::Scalar)
    }

    fn visit_none<E>(self) -> Result<Shape, E> {
        Ok(Shape::Nothing)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Shape, A::Error> {
        let items = std::iter::from_fn(|| access.next_element_seed(self).transpose());
        items.collect::<Result<_, _>>().map(Shape::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Shape, A::Error> {
        let entries = std::iter::from_fn(|| access.next_entry_seed(self, self).transpose());
        entries.collect::<Result<_, _>>().map(Shape::Map)
    }
}

/// The second pass.
#[derive(Clone, Copy)]
struct Reader<'a> {
    shape: &'a Shape,
    source: &'a Arc<Source>,
    /// The last place seen. It stands in for text that is not in the file verbatim.
    cursor: &'a Cell<(usize, usize)>,
    budget: &'a Budget,
}

impl Reader<'_> {
    fn here(&self) -> Place {
        let (offset, length) = self.cursor.get();
        self.source.place(offset, length)
    }

    fn scalar(&self, text: &str) -> Node {
        Node { content: Content::Scalar(text.into()), place: self.here() }
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Nothing => Ok(self.scalar("")),
            Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the value that the first pass saw")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.budget.spend(0, text.len() / 2).map(|()| self.scalar(text))
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let offset = text.as_ptr().addr().wrapping_sub(self.source.text.as_ptr().addr());
        if !text.is_empty() && self.source.text.is_char_boundary(offset) {
            self.cursor.set((offset, text.len()));
        }
        self.visit_str(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        if let Shape::List(shapes) = self.shape {
            items.reserve_exact(shapes.len());
            for shape in shapes {
                items.extend(access.next_element_seed(Self { shape, ..self })?);
            }
        }
        let place = items.first().map_or_else(|| self.here(), |first: &Node| first.place.clone());
        Ok(Node { content: Content::List(items), place })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut entries: Vec<(Node, Node)> = Vec::new();
        if let Shape::Map(shapes) = self.shape {
            for (key, value) in shapes {
                entries.extend(
                    access.next_entry_seed(Self { shape: key, ..self }, Self { shape: value, ..self })?,
                );
            }
        }
        let place = entries.first().map_or_else(|| self.here(), |(key, _)| key.place.clone());
        Ok(Node { content: Content::Map(entries), place })
    }
}
