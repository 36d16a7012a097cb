//! Counts, lists and paragraphs in English.

use std::borrow::Borrow;

use crate::spec::Fault;

/// The width of prose in the terminal.
const WIDTH: usize = 80;

/// `1 spec`, `2 specs`.
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    agreeing(count, noun, &format!("{noun}s"))
}

/// `1 is`, `2 are`.
pub(super) fn agreeing(count: impl TryInto<u64>, one: &str, many: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {}", if count == 1 { one } else { many })
}

/// `a, b and c`.
pub(crate) fn listed(items: &[impl Borrow<str>]) -> String {
    match items {
        [head @ .., last] if !head.is_empty() => format!("{} and {}", head.join(", "), last.borrow()),
        _ => items.concat(),
    }
}

/// `a, b and 7 more`.
pub(super) fn some_of(mut items: Vec<String>, most: usize) -> String {
    if items.len() > most {
        let rest = items.split_off(most - 1).len();
        items.push(format!("{rest} more"));
    }
    listed(&items)
}

/// `Theorems 1, 4; Lemma 2`, from names in any order.
pub(super) fn by_kind<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut kinds: indexmap::IndexMap<&str, indexmap::IndexSet<&str>> = Default::default();
    for name in names {
        let numbered = name.split_once(' ').filter(|(kind, _)| KINDS.contains(kind));
        let (kind, number) = numbered.unwrap_or(("", name));
        kinds.entry(kind).or_default().insert(number);
    }
    kinds.sort_by_key(|kind, _| KINDS.iter().position(|known| known == kind).unwrap_or(KINDS.len()));
    let group = |(kind, numbers): (&str, indexmap::IndexSet<&str>)| {
        let kind = match kind {
            _ if numbers.len() == 1 || kind.is_empty() => kind.into(),
            "Corollary" => "Corollaries".into(),
            _ => format!("{kind}s"),
        };
        format!("{kind} {}", with_ranges(&Vec::from_iter(numbers))).trim().to_owned()
    };
    kinds.into_iter().map(group).collect::<Vec<_>>().join("; ")
}

/// `2, 3, 25–30`.
fn with_ranges(numbers: &[&str]) -> String {
    let value = |text: &str| text.parse::<u32>().ok().map(u64::from);
    let runs = numbers.chunk_by(|a, b| value(a).is_some_and(|a| Some(a + 1) == value(b)));
    let run = |run: &[&str]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => run.join(", "),
    };
    runs.map(run).collect::<Vec<_>>().join(", ")
}

const KINDS: [&str; 8] =
    ["Theorem", "Proposition", "Lemma", "Corollary", "Remark", "Definition", "Algorithm", "Section"];

pub(crate) fn fault_name(fault: Fault) -> &'static str {
    match fault {
        Fault::Statement => "false statement",
        Fault::Step => "faulty step",
        Fault::Gap => "gap",
        Fault::Notation => "slip of notation",
    }
}

pub(super) fn fault_names(fault: Fault) -> &'static str {
    match fault {
        Fault::Statement => "false statements",
        Fault::Step => "faulty steps",
        Fault::Gap => "gaps",
        Fault::Notation => "slips of notation",
    }
}

pub(super) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// One line with no control characters, so that a spec's text cannot command the terminal.
pub(crate) fn plain(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

/// Breaks text into lines for the terminal. The first starts with `label`, and the others line up with its end.
pub(crate) fn hanging(label: &str, text: &str) -> String {
    let indent = label.chars().count();
    let (mut lines, mut column) = (label.to_owned(), indent);
    for word in plain(text).split(' ') {
        let length = word.chars().count();
        if column > indent && column + 1 + length > WIDTH {
            lines += &format!("\n{:indent$}", "");
            column = indent;
        } else if column > indent {
            lines.push(' ');
            column += 1;
        }
        lines += word;
        column += length;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_as_english() {
        let letters = |text: &str| text.chars().map(String::from).collect::<Vec<_>>();
        assert_eq!([some_of(letters("a"), 3), some_of(letters("abc"), 3)], ["a", "a, b and c"]);
        assert_eq!(some_of(letters("abcde"), 3), "a, b and 3 more");
        assert_eq!(
            by_kind(["Lemma 2", "my note", "Theorem 1", "Theorem 4", "Lemma 2"]),
            "Theorems 1, 4; Lemma 2; my note"
        );
        assert_eq!(with_ranges(&["2", "3", "5", "6", "7", "A.1", "8"]), "2, 3, 5–7, A.1, 8");
    }

    #[test]
    fn lines_fill_the_width_and_no_more() {
        let word = "é".repeat(38);
        assert_eq!(hanging("ab ", &format!("{word}\x1b{word}\nz")), format!("ab {word} {word}\n   z"));
    }
}
