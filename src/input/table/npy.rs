//! NumPy's `.npy` files: two axes of floats or integers, in either order of axes and of bytes.

use std::io::{ErrorKind, Read};

use npyz::{DType, Deserialize, NpyFile, Order, TypeChar};

use super::{MOST_NUMBERS, TOO_NARROW, Table, at_cell, past_the_limit};

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

pub(super) fn read(reader: impl Read) -> Result<Table, String> {
    let file =
        NpyFile::new(reader).map_err(|error| format!("the header of this .npy file is damaged: {error}"))?;
    let unfit =
        format!("the array holds {}; save it as float64, with `.astype(float)`", file.dtype().descr());
    let DType::Plain(kind) = file.dtype() else { return Err(unfit) };
    match (kind.type_char(), kind.size_field()) {
        (TypeChar::Float, 8) => fill(file, |entry: f64| entry),
        (TypeChar::Float, 4) => fill::<f32>(file, f64::from),
        (TypeChar::Int, 8) => fill(file, |entry: i64| entry as f64),
        (TypeChar::Int, 4) => fill::<i32>(file, f64::from),
        (TypeChar::Int, 2) => fill::<i16>(file, f64::from),
        (TypeChar::Int, 1) => fill::<i8>(file, f64::from),
        (TypeChar::Uint, 8) => fill(file, |entry: u64| entry as f64),
        (TypeChar::Uint, 4) => fill::<u32>(file, f64::from),
        (TypeChar::Uint, 2) => fill::<u16>(file, f64::from),
        (TypeChar::Uint, 1) => fill::<u8>(file, f64::from),
        (TypeChar::Bool, _) => fill::<bool>(file, f64::from),
        _ => Err(unfit),
    }
}

fn fill<T: Deserialize>(file: NpyFile<impl Read>, widen: impl Fn(T) -> f64) -> Result<Table, String> {
    let (rows, width) = match *file.shape() {
        [0, _] => return Err("the array has no rows".into()),
        [_, 0 | 1] => return Err(TOO_NARROW.into()),
        [rows, width] if rows.saturating_mul(width) > MOST_NUMBERS as u64 => return Err(past_the_limit()),
        [rows, width] => (rows as usize, width as usize),
        ref shape => return Err(format!("the array has the shape {shape:?}, and a table has two axes")),
    };
    let (by_columns, mut entries) = (file.order() == Order::Fortran, vec![0.0; rows * width]);
    for (index, entry) in file.data().map_err(|error| error.to_string())?.enumerate() {
        let at = if by_columns { index % rows * width + index / rows } else { index };
        entries[at] = widen(entry.map_err(|error| {
            let ended = error.kind() == ErrorKind::UnexpectedEof;
            at_cell(
                at / width,
                at % width,
                if ended { "the file ends here".into() } else { error.to_string() },
            )
        })?);
    }
    match entries.iter().position(|entry| !entry.is_finite()) {
        Some(at) if entries[at].is_nan() => {
            Err(at_cell(at / width, at % width, "the value is missing (NaN)"))
        }
        Some(at) => {
            Err(at_cell(at / width, at % width, format_args!("{} is not a finite number", entries[at])))
        }
        None => Ok(Table { entries, width, names: Vec::new(), warnings: Vec::new() }),
    }
}
