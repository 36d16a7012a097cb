//! Splitting text into rows of cells.

use std::ops::Range;

use csv::{ReaderBuilder, StringRecord};

use super::numeral::{is_missing, is_number};

/// The delimiter that stands for any run of white space.
pub(super) const SPACES: u8 = b' ';
/// Of those that find as many numbers, the first is taken.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', SPACES, b','];
/// The delimiter is chosen on this much of the text.
const SAMPLE_BYTES: usize = 1 << 16;

/// A row that is neither empty nor a comment.
#[derive(Clone, Debug)]
pub(super) struct Row {
    /// The line on which it starts, from 0.
    pub line: usize,
    record: StringRecord,
}

impl Row {
    /// The cells, without the white space around them, or the quotes inside that.
    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.record.iter().map(unpadded)
    }

    pub fn cell(&self, column: usize) -> Option<&str> {
        self.record.get(column).map(unpadded)
    }

    /// The number of cells, empty ones included.
    pub fn width(&self) -> usize {
        self.record.len()
    }

    /// The columns from the first that is not empty to the last.
    pub fn span(&self) -> Range<usize> {
        let empty = |cell: &&str| cell.is_empty();
        self.cells().take_while(empty).count()..self.width() - self.cells().rev().take_while(empty).count()
    }

    pub fn numbers(&self) -> usize {
        self.cells().filter(|cell| is_number(cell)).count()
    }

    /// Whether some cell is neither a number nor a mark for a missing one.
    pub fn has_words(&self) -> bool {
        self.cells().any(is_word)
    }

    /// Whether one of its words is more than a numeral in some other notation, such as `(0.3)` or `5%`.
    pub fn has_letters(&self) -> bool {
        let is_numeral = |cell: &str| cell.contains(char::is_numeric) && !cell.contains(char::is_alphabetic);
        self.cells().any(|cell| is_word(cell) && !is_numeral(cell))
    }
}

fn is_word(cell: &str) -> bool {
    !is_number(cell) && !is_missing(cell)
}

fn unpadded(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(cell)
}

fn is_comment(cell: &str) -> bool {
    cell.starts_with('#') && !is_missing(cell)
}

/// The rows of `text`, whose lines end in `\n`.
pub(super) fn split(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let rows: Box<dyn Iterator<Item = Row>> = if delimiter == SPACES {
        let cells = |line: &str| line.split_ascii_whitespace().take_while(|cell| !is_comment(cell)).collect();
        Box::new(text.lines().enumerate().map(move |(line, text)| Row { line, record: cells(text) }))
    } else {
        let mut builder = ReaderBuilder::new();
        let reader =
            builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
        // Valid text in memory, with rows of any length, leaves the reader no way to fail.
        Box::new(reader.into_records().flatten().map(|record| {
            let (line, byte) =
                record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
            let skipped = text.as_bytes()[byte..].iter().take_while(|byte| **byte == b'\n').count();
            Row { line: line - 1 + skipped, record }
        }))
    };
    rows.filter(|row| !row.span().is_empty() && !row.cell(0).is_some_and(is_comment))
}

/// The delimiter that finds the most numbers at the end of the text, which no title reaches.
pub(super) fn delimiter(text: &str) -> u8 {
    let early = text.trim_end().len().saturating_sub(SAMPLE_BYTES);
    let start = text.as_bytes()[..early].iter().rposition(|byte| *byte == b'\n').unwrap_or(0);
    let numbers = |delimiter: &u8| {
        let rows = split(&text[start..], *delimiter).map(|row| (row.has_words(), row.numbers()));
        let (mixed, clean): (Vec<_>, Vec<_>) = rows.partition(|(has_words, _)| *has_words);
        // Spaces would find numbers among words, so those count only where there are no others.
        let [clean, mixed] = [clean, mixed].map(|rows| rows.iter().map(|(_, count)| count).sum::<usize>());
        (clean, if clean == 0 { mixed } else { 0 })
    };
    DELIMITERS.into_iter().rev().max_by_key(numbers).unwrap_or(b',')
}
