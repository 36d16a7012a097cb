//! YAML or JSON text to [`Node`]s, in one pass.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use super::events::{Event, Events, Kind, Malformed};
use super::mend::Mended;
use super::{Content, Node, Place, Source, advice};
use crate::Result;

/// The deepest nesting of lists and mappings.
const MOST_DEPTH: usize = 64;
/// Aliases may add this many values and characters, and as many more as the file has.
const MOST_EXPANSION: usize = 1 << 20;
/// The most values in a file.
const MOST_VALUES: usize = 2_000_000;

/// A value at the top of a file.
#[derive(Debug)]
pub(crate) struct Document {
    pub root: Node,
    /// All of its text, with the comments around it.
    pub place: Place,
}

/// With `split_lists`, each item of a list at the top is a document.
pub(super) fn documents(source: &Arc<Source>, split_lists: bool) -> Result<Vec<Document>> {
    let mended = Mended::new(&source.text);
    let mut reader = Reader {
        source,
        mended: &mended,
        events: Events::new(&mended.text),
        anchors: HashMap::new(),
        read_to: 0,
        values: 0,
        anchored: 0,
        expansion: 0,
    };
    let mut documents = Vec::new();
    let mut add = |mut root: Node, span: Range<usize>| {
        if let Content::Map(entries) = &mut root.content {
            // That key is addressed to editors.
            entries.retain(|(key, _)| !key.is("$schema"));
        }
        documents.extend(
            (!root.is_blank()).then(|| Document { root, place: source.place(span.start, span.len()) }),
        );
    };
    while let Event { kind: Kind::Document, span, .. } = reader.next()? {
        reader.anchors.clear();
        let (start, first) = (if span.is_empty() { 0 } else { span.end }, reader.next()?);
        if split_lists && first.kind == Kind::List {
            while let Some(item) = reader.next_inside()? {
                let line = source.text[..item.span.start].trim_end_matches([' ', '-']).len();
                add(reader.node(item, 1)?, line..reader.read_to);
            }
            reader.next()?;
        } else {
            add(reader.node(first, 0)?, start..reader.next()?.span.start);
        }
    }
    Ok(documents)
}

struct Reader<'a> {
    source: &'a Arc<Source>,
    mended: &'a Mended<'a>,
    events: Events<'a>,
    anchors: HashMap<String, Node>,
    /// The end of the last event that has any text.
    read_to: usize,
    values: usize,
    /// The values that are held for aliases to copy.
    anchored: usize,
    expansion: usize,
}

impl Reader<'_> {
    fn next(&mut self) -> Result<Event> {
        let trace = |offset| self.mended.trace(offset).min(self.source.text.len());
        let mut event = self.events.next().map_err(|Malformed { offset, problem, since }| {
            advice::explain(self.source, Malformed { offset: trace(offset), problem, since: trace(since) })
        })?;
        let is_empty = event.span.is_empty();
        event.span = trace(event.span.start)..trace(event.span.end);
        if !is_empty {
            self.read_to = event.span.end;
        }
        Ok(event)
    }

    /// The next event, unless it ends the list or mapping.
    fn next_inside(&mut self) -> Result<Option<Event>> {
        self.next().map(|event| (event.kind != Kind::End).then_some(event))
    }

    fn node(&mut self, Event { kind, span, anchor, tag }: Event, depth: usize) -> Result<Node> {
        let mut place = self.source.place(span.start, span.len());
        self.count(1, depth, &place)?;
        tag.as_deref().and_then(refuse_tag).map_or(Ok(()), |cause| Err(place.error(cause)))?;
        let content = match kind {
            Kind::Scalar { text, double_quoted } => {
                let text = self.mended.restore(text, span, double_quoted);
                place = narrow(&place, &text);
                Content::Scalar(text)
            }
            Kind::List => {
                let mut items = Vec::new();
                while let Some(event) = self.next_inside()? {
                    items.push(self.node(event, depth + 1)?);
                }
                place = items.first().map_or(place, |first| first.place.clone());
                // A short list is moved, since shrinking it would leave a hole that is too small to use.
                Content::List(if items.len() < 1024 { items.drain(..).collect() } else { items.into() })
            }
            Kind::Map => {
                let mut entries = Vec::new();
                while let Some(key) = self.next_inside()? {
                    let (key, value) = (self.node(key, depth + 1)?, self.next()?);
                    entries.push((key, self.node(value, depth + 1)?));
                }
                place = entries.first().map_or(place, |(key, _)| key.place.clone());
                Content::Map(settle_keys(entries)?)
            }
            _ => return self.expand(&anchor.unwrap_or_default(), depth, &place),
        };
        let node = Node { content, place };
        if let Some(anchor) = anchor {
            self.anchored += measure(&node).values;
            if self.anchored > MOST_VALUES {
                return Err(node.error(format!("anchors hold more than the limit of {MOST_VALUES} values")));
            }
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    fn expand(&mut self, anchor: &str, depth: usize, place: &Place) -> Result<Node> {
        let unknown = || {
            place.error(format!("no anchor `&{anchor}` comes before this; quote text that starts with `*`"))
        };
        let size = measure(self.anchors.get(anchor).ok_or_else(unknown)?);
        self.expansion += size.values + size.bytes;
        if self.expansion > MOST_EXPANSION + 2 * self.source.text.len() {
            return Err(place.error("aliases expand past the limit of 1 MiB"));
        }
        self.count(size.values - 1, depth + size.depth, place)?;
        Ok(self.anchors[anchor].clone())
    }

    fn count(&mut self, values: usize, depth: usize, place: &Place) -> Result<()> {
        self.values += values;
        if self.values > MOST_VALUES {
            return Err(place.error(format!("the file holds more than the limit of {MOST_VALUES} values")));
        }
        if depth > MOST_DEPTH {
            return Err(place.error(format!("the nesting is deeper than the limit of {MOST_DEPTH} levels")));
        }
        Ok(())
    }
}

/// YAML's own tags and Python's tuples change nothing here, where every scalar is text.
fn refuse_tag(tag: &str) -> Option<&'static str> {
    if tag.contains(":python/object") {
        Some("this is a pickled Python object; dump plain values, by way of `dict`, `float` or `.tolist()`")
    } else {
        (tag.starts_with('!') && tag != "!").then_some(advice::TAG)
    }
}

/// A scalar's place without its anchor and tag, and without its quotes if they hold it verbatim.
fn narrow(place: &Place, value: &str) -> Place {
    let mut written = place.text();
    while written.starts_with(['&', '!']) {
        written = written.trim_start_matches(|character: char| !character.is_whitespace()).trim_start();
    }
    let start = place.text().len() - written.len();
    if written.starts_with(['"', '\'']) && written.get(1..written.len() - 1) == Some(value) {
        place.part(start + 1..start + 1 + value.len())
    } else {
        place.part(start..start + written.len())
    }
}

struct Size {
    values: usize,
    bytes: usize,
    depth: usize,
}

fn measure(node: &Node) -> Size {
    let own = Size { values: 1, bytes: 0, depth: 0 };
    let add = |sum: Size, Size { values, bytes, depth }| Size {
        values: sum.values + values,
        bytes: sum.bytes + bytes,
        depth: sum.depth.max(depth + 1),
    };
    match &node.content {
        Content::Scalar(text) => Size { bytes: text.len(), ..own },
        Content::List(items) => items.iter().map(measure).fold(own, add),
        Content::Map(entries) => {
            entries.iter().flat_map(|(key, value)| [key, value]).map(measure).fold(own, add)
        }
    }
}

/// Refuses repeated keys, and splices in a `<<` merge.
fn settle_keys(mut entries: Vec<(Node, Node)>) -> Result<Vec<(Node, Node)>> {
    let mut seen = HashSet::new();
    for (key, _) in &entries {
        if !seen.insert(key.text()?.to_owned()) {
            let hint = if key.is("id") { "; start each spec with `---`" } else { "" };
            return Err(key.error(format!("duplicate key `{}`{hint}", key.text()?)));
        }
    }
    let Some(at) = entries.iter().position(|(key, _)| key.is("<<")) else { return Ok(entries) };
    let mut own = entries.split_off(at);
    let (_, merged) = own.remove(0);
    for mapping in merged.one_or_many() {
        for entry in mapping.entries()? {
            let name = entry.0.text()?;
            if seen.insert(name.to_owned()) {
                entries.push(entry.clone());
            } else if let Some(later) = own.iter().position(|(key, _)| key.is(name)) {
                // An overriding key takes the inherited one's position.
                entries.push(own.remove(later));
            }
        }
    }
    entries.append(&mut own);
    Ok(entries)
}
