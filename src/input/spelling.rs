//! From a scalar's value back to how the file spells it, past quotes, escapes and folded lines.

use std::ops::Range;

use super::mend::surrogate_pair;

/// The bytes of `written` that spell the bytes `part` of `value`. Folding changes only white space,
/// so the other characters of the two correspond one to one.
pub(super) fn locate(written: &str, value: &str, part: Range<usize>) -> Option<Range<usize>> {
    let count = |text: &str| text.chars().filter(|character| !character.is_whitespace()).count();
    let (before, inside) = (count(value.get(..part.start)?), count(value.get(part).unwrap_or("")));
    let mut spans = visible_characters(written);
    let end_so_far = spans.by_ref().take(before).last().map(|span| span.end);
    let Some(first) = spans.next() else { return end_so_far.map(|end| end..end) };
    Some(first.start..spans.take(inside.saturating_sub(1)).last().map_or(first.end, |last| last.end))
}

/// Where each character of the value that is not white space is spelt.
fn visible_characters(written: &str) -> impl Iterator<Item = Range<usize>> {
    let style = written.chars().next();
    let (mut at, end) = match style {
        Some('|' | '>') => (written.find('\n').unwrap_or(0), written.len()),
        Some('"' | '\'') => (1, written.len() - 1),
        _ => (0, written.len()),
    };
    let spans = std::iter::from_fn(move || {
        let rest = written.get(at..end)?;
        let (length, is_visible) = match (style, rest.chars().next()?) {
            (Some('"'), '\\') => escape(rest),
            (Some('\''), '\'') => (2, true),
            (_, character) => (character.len_utf8(), !character.is_whitespace()),
        };
        at += length;
        Some(is_visible.then_some(at - length..at))
    });
    spans.flatten()
}

/// The length of the escape that `text` starts with, and whether it stands for a visible character.
fn escape(text: &str) -> (usize, bool) {
    let length = match text.as_bytes().get(1) {
        _ if surrogate_pair(text).is_some() => return (12, true),
        Some(b'x') => 4,
        Some(b'u') => 6,
        Some(b'U') => 10,
        letter => return (2, letter.is_some_and(|letter| !b"\n\t ntrvfNLP_".contains(letter))),
    };
    let code = text.get(2..length).and_then(|digits| u32::from_str_radix(digits, 16).ok());
    (length, !code.and_then(char::from_u32).is_some_and(char::is_whitespace))
}
