//! Tables as text: CSV, TSV and what `numpy.savetxt` writes.

use super::layout::Layout;
use super::numeral::{DecimalMark, is_missing};
use super::rows::{self, Row};
use super::{MOST_NUMBERS, Table, at_cell, past_the_limit};

/// A message shows this many characters of a cell.
const SHOWN: usize = 40;

pub(super) fn read(text: &str, mark: Option<DecimalMark>) -> Result<Table, String> {
    let delimiter = rows::delimiter(text);
    let layout = Layout::find(text, delimiter)?;
    // Joined files repeat their header.
    let is_header = |row: &Row| layout.header.as_ref().is_some_and(|header| header.cells().eq(row.cells()));
    let data = || rows::split(text, delimiter).filter(|row| row.line >= layout.first_line && !is_header(row));
    let mark = mark.map_or_else(|| decimal_mark(data(), &layout, delimiter), Ok)?;
    let mut entries = Vec::new();
    for row in data() {
        if entries.len() + layout.columns.len() > MOST_NUMBERS {
            return Err(past_the_limit());
        }
        for column in layout.columns.clone() {
            let number = row.cell(column).and_then(|cell| mark.parse(cell)).filter(|it| it.is_finite());
            entries
                .push(number.ok_or_else(|| at_cell(row.line, column, fault(&row, column, &layout, mark)))?);
        }
        let outside =
            (usize::from(layout.indexed)..layout.columns.start).chain(layout.columns.end..row.span().end);
        if let Some(column) = outside.into_iter().find(|&column| row.cell(column) != Some("")) {
            return Err(at_cell(row.line, column, ragged("it has more than", &layout)));
        }
    }
    let header = layout.header.iter().filter(|header| header.span() == layout.columns);
    let names = header.flat_map(|header| header.cells().take(layout.columns.end).skip(layout.columns.start));
    let names = names.map(shown).collect();
    Ok(Table { entries, width: layout.columns.len(), names, warnings: layout.warnings })
}

fn shown(cell: &str) -> String {
    cell.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// The mark of the first number that has only one reading. If there is none, 1.234 and 1,234 have the
/// mark that is usual with the delimiter, or else are refused.
fn decimal_mark(
    data: impl Iterator<Item = Row>,
    layout: &Layout,
    delimiter: u8,
) -> Result<DecimalMark, String> {
    let usual = if delimiter == b';' { DecimalMark::Comma } else { DecimalMark::Point };
    let mut doubt = None;
    for row in data {
        let cells = row.cells().enumerate().filter(|(column, _)| layout.columns.contains(column));
        for (column, cell) in cells.filter(|(_, cell)| cell.contains(['.', ','])) {
            match (usual.parse(cell), usual.other().parse(cell)) {
                (Some(_), None) => return Ok(usual),
                (None, Some(_)) => return Ok(usual.other()),
                (Some(large), Some(small)) if large.abs() > small.abs() && doubt.is_none() => {
                    let cause = format!(
                        "`{cell}` may be {small} or {large}; give --decimal point or --decimal comma"
                    );
                    doubt = Some(at_cell(row.line, column, cause));
                }
                _ => {}
            }
        }
    }
    doubt.map_or(Ok(usual), Err)
}

fn fault(row: &Row, column: usize, layout: &Layout, mark: DecimalMark) -> String {
    let Some(cell) = row.cell(column) else { return ragged("it has fewer than", layout) };
    let shown = shown(cell);
    if cell.is_empty() {
        "the value is missing".into()
    } else if is_missing(cell) {
        format!("the value is missing (`{shown}`)")
    } else if mark.parse(cell).is_some() {
        format!("`{shown}` is not a finite number in the range of f64")
    } else if mark.other().parse(cell).is_some() {
        format!(
            "`{shown}` has a decimal {}, and the table's mark is the {}",
            mark.other().name(),
            mark.name()
        )
    } else if row.line == layout.first_line && layout.header.is_none() {
        format!("`{shown}` is not a number; if this row is a header or a title, put # before it")
    } else {
        format!("`{shown}` is not a number")
    }
}

fn ragged(comparison: &str, layout: &Layout) -> String {
    format!("the row is ragged: {comparison} the table's {} columns", layout.columns.len())
}
