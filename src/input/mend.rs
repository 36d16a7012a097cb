//! What editors and JSON writers produce and libyaml refuses: tabs where they are not ambiguous, and
//! surrogate pairs. The parser reads a mended copy, whose places lead back to the file.

use std::borrow::Cow;
use std::ops::Range;

use ecow::EcoString;

/// Stands in for a surrogate pair until the parser has said whether escapes count there. Unicode
/// keeps this code point for such private ends.
const STAND_IN: &str = "\u{fdd0}";
/// The length of `\ud835\udeff`.
const PAIR_LENGTH: usize = 12;

pub(super) struct Mended<'a> {
    original: &'a str,
    pub text: Cow<'a, str>,
    /// Where each edit ends, in the copy and in the original.
    ends: Vec<(usize, usize)>,
}

impl<'a> Mended<'a> {
    pub fn new(original: &'a str) -> Self {
        let mut edits = tabs(original);
        edits.extend(surrogate_pairs(original).map(|(at, _)| (at..at + PAIR_LENGTH, STAND_IN.into())));
        edits.sort_by_key(|(range, _)| range.start);
        let (mut text, mut ends, mut done) = (String::new(), Vec::new(), 0);
        for (range, replacement) in edits {
            text.extend([&original[done..range.start], &replacement]);
            done = range.end;
            ends.push((text.len(), done));
        }
        let text = if ends.is_empty() { original.into() } else { (text + &original[done..]).into() };
        Self { original, text, ends }
    }

    /// The place in the file of a place in the copy.
    pub fn trace(&self, offset: usize) -> usize {
        let passed = &self.ends[..self.ends.partition_point(|(end, _)| *end <= offset)];
        passed.last().map_or(offset, |(copy, original)| original + (offset - copy))
    }

    /// Puts back the pairs of a scalar that stands at `span` of the file.
    pub fn restore(&self, value: EcoString, span: Range<usize>, double_quoted: bool) -> EcoString {
        if self.ends.is_empty() || !value.contains(STAND_IN) {
            return value;
        }
        let written = self.original.get(span).unwrap_or_default();
        let mut pairs = surrogate_pairs(written).map(|(at, character)| {
            if double_quoted { character.to_string() } else { written[at..at + PAIR_LENGTH].into() }
        });
        let restore = |part: &str| match part.strip_suffix(STAND_IN) {
            Some(head) => format!("{head}{}", pairs.next().as_deref().unwrap_or(STAND_IN)),
            None => part.into(),
        };
        value.split_inclusive(STAND_IN).map(restore).collect::<String>().into()
    }
}

/// The character that `text` starts with, if it is escaped as a surrogate pair.
pub(super) fn surrogate_pair(text: &str) -> Option<char> {
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    char::decode_utf16([unit(0)?, unit(6)?]).next()?.ok().filter(|character| character.len_utf16() == 2)
}

fn surrogate_pairs(text: &str) -> impl Iterator<Item = (usize, char)> {
    let is_escape = |at: &usize| text[..*at].bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 0;
    let starts = text.match_indices("\\u").map(|(at, _)| at).filter(is_escape);
    starts.filter_map(|at| Some((at, surrogate_pair(&text[at..])?)))
}

/// Spaces for the tabs on a blank line, before a comment, after a list's dash and in block text. A tab
/// before a key is left to be refused, since its width would decide what the key belongs to.
fn tabs(text: &str) -> Vec<(Range<usize>, String)> {
    let (mut edits, mut start) = (Vec::new(), 0);
    // In block text: the column of its key, and its own indentation once that is known.
    let mut block: Option<(usize, Option<usize>)> = None;
    for line in text.split('\n') {
        let rest = line.trim_start_matches([' ', '\t']);
        let (lead, spaces) = (line.len() - rest.len(), line.len() - line.trim_start_matches(' ').len());
        let mut indent_by = |count: usize| {
            edits.extend((lead > spaces).then(|| (start..start + lead, " ".repeat(count))));
        };
        match &mut block {
            _ if rest.is_empty() => indent_by(0),
            Some((_, Some(indent))) if spaces >= *indent => {}
            Some((key, indent @ None)) if spaces > *key => indent_by(*indent.insert(spaces)),
            Some((key, indent)) if lead > spaces && *key < MOST_INDENT && !may_be_structure(rest) => {
                indent_by((*indent.get_or_insert(*key + 1)).min(MOST_INDENT));
            }
            _ if rest.starts_with('#') => {
                indent_by(0);
                block = None;
            }
            _ => {
                edits.extend(
                    rest.starts_with("-\t").then(|| (start + lead + 1..start + lead + 2, " ".into())),
                );
                block = block_header(line).map(|key| (key, None));
            }
        }
        start += line.len() + 1;
    }
    edits
}

/// Bounds how much the copy can grow.
const MOST_INDENT: usize = 32;

fn may_be_structure(line: &str) -> bool {
    let first_word = line.split([' ', '\t']).next().unwrap_or(line);
    first_word.ends_with(':') || first_word == "-" || first_word.starts_with('#')
}

/// If the line opens block text with `|` or `>`, the column of the key or dash that owns it.
fn block_header(line: &str) -> Option<usize> {
    let line = line.split(" #").next()?.trim_end().trim_end_matches(['+', '-']);
    let owner = line.strip_suffix(['|', '>'])?.trim_end();
    match owner.trim_start_matches([' ', '-']) {
        "" => owner.len().checked_sub(1),
        key => key.ends_with(':').then(|| owner.len() - key.len()),
    }
}
