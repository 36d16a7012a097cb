//! Tables of numbers: delimited text as spreadsheets and programs save it, and NumPy's `.npy`.

mod delimited;
mod layout;
mod npy;
mod numeral;
mod rows;

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

pub(crate) use numeral::DecimalMark;

use super::Source;
use crate::{Error, Result};

const MOST_BYTES: u64 = 1 << 30;
const MOST_NUMBERS: usize = 100_000_000;

/// One or more rows, each of the same two or more finite numbers.
#[derive(Debug)]
pub(crate) struct Table {
    /// One row after another.
    pub entries: Vec<f64>,
    pub width: usize,
    /// The header's name for each column, or none.
    pub names: Vec<String>,
    /// What was assumed about the file, where another reading is possible.
    pub warnings: Vec<String>,
}

impl Table {
    /// The file's contents tell its format. With no `mark`, its numbers tell that too.
    pub fn read(path: &Path, mark: Option<DecimalMark>) -> Result<Self> {
        let too_large = || Source::refusal(path, "the file is larger than the limit of 1 GiB");
        let file = File::open(path).map_err(Error::io(path))?;
        let size = file.metadata().map_or(0, |it| it.len());
        if size > MOST_BYTES {
            return Err(too_large());
        }
        // A pipe has no size beforehand.
        let (mut file, mut bytes) = (BufReader::new(file).take(MOST_BYTES + 1), Vec::new());
        (&mut file).take(npy::MAGIC.len() as u64).read_to_end(&mut bytes).map_err(Error::io(path))?;
        let table = match bytes[..] {
            _ if bytes == npy::MAGIC => npy::read(npy::MAGIC.chain(file)),
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                Err("this is a workbook or an archive; save the table as CSV, or with numpy.save".into())
            }
            [0x1f, 0x8b, ..] => Err("the file is compressed; unpack it first".into()),
            _ => {
                bytes.reserve_exact(size as usize);
                file.read_to_end(&mut bytes).map_err(Error::io(path))?;
                if bytes.len() as u64 > MOST_BYTES {
                    return Err(too_large());
                }
                delimited::read(&decode(path, bytes)?, mark)
            }
        };
        table.map_err(|cause| Source::refusal(path, cause))
    }
}

/// Text that is neither UTF-8 nor UTF-16 is read as Latin-1, since numbers are alike in every code page.
fn decode(path: &Path, bytes: Vec<u8>) -> Result<String> {
    let mut text = match bytes[..] {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [_, 0, ..] | [0, ..] => {
            Source::decode(path.display().to_string(), &bytes)?.text.clone()
        }
        _ => String::from_utf8(bytes)
            .unwrap_or_else(|it| it.as_bytes().iter().copied().map(char::from).collect()),
    };
    // Joined files keep their byte-order marks, and DOS ends a file with Ctrl-Z.
    for (found, meant) in [("\r\n", "\n"), ("\r", "\n"), ("\u{feff}", ""), ("\u{1a}", "")] {
        if text.contains(found) {
            text = text.replace(found, meant);
        }
    }
    Ok(text)
}

/// A cause that names its cell. Both indices count from 0, and are shown from 1.
fn at_cell(row: usize, column: usize, cause: impl Display) -> String {
    format!("row {}, column {}: {cause}", row + 1, column + 1)
}

fn past_the_limit() -> String {
    format!("the table has more than the limit of {MOST_NUMBERS} numbers")
}

const TOO_NARROW: &str = "a row needs at least two numbers: the entries of a, then b";
