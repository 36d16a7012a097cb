//! Why a text is not YAML, in terms of what its author did.

use std::sync::Arc;

use super::Source;
use super::events::Malformed;
use crate::Error;

pub(super) const TAG: &str = "`!` starts a YAML tag; quote this text, or write `not`";

pub(super) fn explain(source: &Arc<Source>, Malformed { offset, problem, since }: Malformed) -> Error {
    let (head, tail) = source.text.split_at_checked(offset).unwrap_or((&source.text, ""));
    let start = head.rfind('\n').map_or(0, |at| at + 1);
    let so_far = &source.text[..head.len() + tail.find('\n').unwrap_or(tail.len())];
    let line = &so_far[start..];
    let is_open = |marks: &[char]| source.text.get(since..).is_some_and(|text| text.starts_with(marks));
    let (offset, cause) = if problem.contains("control characters") {
        (offset, "this is a control character; remove it".into())
    } else if line[..line.len() - line.trim_start().len()].contains('\t') && !is_open(&['[', '{']) {
        (offset, "this line is indented with a tab; YAML needs spaces".into())
    } else if line.starts_with("```") {
        (offset, "this is a Markdown fence; remove it, and the one at the end".into())
    } else if let Some(at) = so_far.rfind(":\u{a0}") {
        (at + 1, "this is a no-break space; YAML needs a plain one after `:`".into())
    } else if let Some(at) = slash_comment(so_far) {
        (at, "`//` starts no comment in YAML or JSON; use `#`".into())
    } else if is_open(&['|']) && line[..head.len() - start].contains('|') {
        (
            since,
            "YAML takes `|` for the start of block text; write `abs(x)` for |x|, and quote other text".into(),
        )
    } else if tail.starts_with('|') {
        (offset, "YAML starts no value with `|` here; write `abs(x)` for |x|, and quote other text".into())
    } else if is_open(&['!']) {
        (since, TAG.into())
    } else if problem.contains("block sequence entries are not allowed") {
        (
            offset,
            "YAML takes `- ` for a list's item; start a list on its own line, and write `-x` with no space"
                .into(),
        )
    } else if tail.starts_with('[')
        && is_open(&['[', '{'])
        && head.ends_with(|c: char| c.is_alphanumeric() || c == ')')
    {
        (offset, "inside `[ ]` or `{ }`, quote text that holds a bracket, as in \"x[i]\"".into())
    } else if problem.contains("mapping values are not allowed") {
        (offset, format!("{problem}; quote text that holds `: `, and check the indentation"))
    } else if problem.contains("escape") || problem.contains("hexdecimal") {
        (
            offset,
            format!("{problem}; inside double quotes write `\\\\` for a backslash, or use single quotes"),
        )
    } else if tail.is_empty() && is_open(&['[', '{', '"', '\'']) {
        (since, "this is never closed; is the file cut short?".into())
    } else if problem.contains("could not find expected ':'") {
        (since, "this line is no `key: value`; indent it if it continues the line above".into())
    } else {
        (offset, problem)
    };
    source.place(offset, 1).error(cause)
}

/// Where the last `//` comment starts. The scanner takes one for text, and stumbles only later.
fn slash_comment(text: &str) -> Option<usize> {
    text.rmatch_indices("//").map(|(at, _)| at).find(|&at| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        before.is_empty() || before.ends_with(['\n', ',', '[', '{'])
    })
}
