//! The number in a cell, with either decimal mark and with or without groups of thousands.

/// What programs and people write where a value is missing, in lower case.
const MISSING: [&str; 10] = ["", "na", "n/a", "<na>", "nan", "-nan", "null", "none", "?", "-"];
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub(super) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    pub(super) fn name(self) -> &'static str {
        ["point", "comma"][self as usize]
    }

    fn symbol(self) -> char {
        ['.', ','][self as usize]
    }

    /// The number in `cell`, which may be infinite.
    pub(super) fn parse(self, cell: &str) -> Option<f64> {
        let plain = if self == Self::Point || !cell.contains('.') { cell.parse().ok() } else { None };
        // Adding zero drops the sign of −0.
        plain.or_else(|| self.parse_typeset(cell)).filter(|number: &f64| !number.is_nan()).map(|it| it + 0.0)
    }

    fn parse_typeset(self, cell: &str) -> Option<f64> {
        // Fortran writes its exponents with a D.
        let cell = cell.replace(['−', '–'], "-").replace(['D', 'd', 'E'], "e");
        let (sign, unsigned) = cell.split_at(usize::from(cell.starts_with(['-', '+'])));
        let (whole, rest) = unsigned.split_at(unsigned.find([self.symbol(), 'e']).unwrap_or(unsigned.len()));
        let separators = [self.other().symbol(), ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
        let groups: Vec<&str> = whole.split(separators).collect();
        let in_thousands = (1..=3).contains(&groups[0].len())
            && !whole.starts_with('0')
            && !rest.contains('e')
            && groups[1..].iter().all(|group| group.len() == 3);
        let ends_in_a_comma = rest == ",";
        if (groups.len() > 1 && !in_thousands) || ends_in_a_comma {
            return None;
        }
        format!("{sign}{}{}", groups.concat(), rest.replacen(self.symbol(), ".", 1)).parse().ok()
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    DecimalMark::Point.parse(cell).or_else(|| DecimalMark::Comma.parse(cell)).is_some()
}

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.iter().chain(&SPREADSHEET_ERRORS).any(|word| word.eq_ignore_ascii_case(cell))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_a_number_under_one_mark_or_both_or_neither() {
        let cases = [
            ("-12", Some(-12.0), Some(-12.0)),
            ("−1.5D+2", Some(-150.0), None),
            ("1,5E-1", None, Some(0.15)),
            ("1,234", Some(1234.0), Some(1.234)),
            ("0,234", None, Some(0.234)),
            ("1.234e3", Some(1234.0), None),
            ("1,234,567.5", Some(1_234_567.5), None),
            ("1.234,5", None, Some(1234.5)),
            ("1\u{a0}234,5", None, Some(1234.5)),
            ("12 34", None, None),
            ("1,", None, None),
            ("1.2.3", None, None),
            ("--1", None, None),
            ("NaN", None, None),
            ("", None, None),
        ];
        for (cell, point, comma) in cases {
            assert_eq!(
                (DecimalMark::Point.parse(cell), DecimalMark::Comma.parse(cell)),
                (point, comma),
                "{cell}"
            );
        }
    }
}
