//! Where the numbers stand in a text: below its titles and header, and between its empty columns.
//!
//! A damaged first row must not pass for a header, so a row that resembles the data counts as data.

use std::cmp::Reverse;
use std::ops::Range;

use super::TOO_NARROW;
use super::numeral::is_number;
use super::rows::{Row, SPACES, split};

/// The columns are settled by a vote of this many rows of numbers.
const VOTERS: usize = 25;

#[derive(Debug)]
pub(super) struct Layout {
    /// The line on which the numbers begin, from 0.
    pub first_line: usize,
    pub columns: Range<usize>,
    pub header: Option<Row>,
    /// Whether the first column holds the rows' names, as pandas and R write them.
    pub indexed: bool,
    pub warnings: Vec<String>,
}

impl Layout {
    pub fn find(text: &str, delimiter: u8) -> Result<Self, String> {
        let rows = || split(text, delimiter);
        let mostly_numbers = |row: &Row| 2 * row.numbers() >= row.span().len();
        let voters: Vec<Row> = rows().filter(mostly_numbers).take(VOTERS).collect();
        let first = voters.first().ok_or("the file has no rows of numbers")?;
        let standing = |row: &&Row| {
            let votes = voters.iter().filter(|other| other.span() == row.span()).count();
            (votes, !row.has_words(), row.span().end <= first.width(), row.span().len(), Reverse(row.line))
        };
        let typical = voters.iter().max_by_key(standing).unwrap_or(first);
        let columns = typical.span();
        // Whatever stands above the last line of words is a title, unless it is a whole row of numerals.
        let resembles_data = |row: &Row| row.span() == columns && !row.has_letters();
        let above = rows().take_while(|row| row.line < typical.line && !resembles_data(row));
        let words = above.filter(|row| row.numbers() == 0 && row.has_words()).last();
        let words_line = words.as_ref().map(|row| row.line);
        // Between spaces, a title with a date may have as many words as the table has columns.
        let in_cells = delimiter != SPACES || words.as_ref().is_some_and(|row| row.span() == columns);
        let is_data = |row: &Row| {
            !row.has_words()
                || resembles_data(row)
                || (in_cells && row.span() == columns)
                || 2 * row.numbers() >= row.span().len().max(columns.len())
        };
        let mut below = rows().skip_while(|row| Some(row.line) <= words_line);
        let start = below.find(is_data).unwrap_or_else(|| typical.clone());
        let titles = rows().take_while(|row| row.line < start.line);
        let doubtful =
            titles.filter(|row| row.span() == columns && row.numbers() > 1).map(|row| row.line + 1);
        let warnings = doubtful
            .take(1)
            .map(|line| format!("row {line} has numbers, and is taken for a title"))
            .collect();
        let mut layout = Self { first_line: start.line, columns, header: words, indexed: false, warnings };
        if let Some(next) = below.next().filter(|_| layout.header.is_none()) {
            layout.notice_numbered_header(start, &next);
        }
        layout.heed_header(typical, delimiter);
        if layout.columns.len() < 2 { Err(TOO_NARROW.into()) } else { Ok(layout) }
    }

    /// pandas calls nameless columns 0, 1, 2 and so on.
    fn notice_numbered_header(&mut self, first: Row, next: &Row) {
        let (span, line) = (first.span(), first.line + 1);
        let names = first.cells().skip(span.start).take(span.len());
        let counts = names.enumerate().all(|(index, name)| name == index.to_string());
        if !counts || span.len() < 2 || span.end != self.columns.end {
            return;
        }
        let has_fractions = next.cells().any(|cell| is_number(cell) && cell.contains(['.', ',']));
        if span.start == self.columns.start + 1 || (has_fractions && span.len() > 2) {
            self.warnings.push(format!("row {line} counts the columns from 0, and is taken for a header"));
            (self.first_line, self.header) = (next.line, Some(first));
        } else if span.len() > 2 {
            self.warnings.push(format!("row {line} is taken for data; if it is a header, put # before it"));
        }
    }

    fn heed_header(&mut self, typical: &Row, delimiter: u8) {
        // Between spaces, a name may be several words.
        let Some(header) = self.header.as_ref().filter(|_| delimiter != SPACES) else { return };
        let named = header.span();
        if named == (1..self.columns.end) && self.columns.start == 0 {
            self.warnings.push("column 1 has no name, and is left out as the rows' index".into());
            (self.columns, self.indexed) = (named, true);
        } else if named.len() > self.columns.len() && named.end <= typical.width() {
            // A column that has a name and no values is missing from every row.
            self.columns = named;
        } else if named.len() > 1 && named != self.columns {
            let (line, names, width) = (header.line + 1, named.len(), self.columns.len());
            self.warnings
                .push(format!("row {line} has {names} names, and the rows below it have {width} numbers"));
        }
    }
}
