//! A wall file: the constants, the vectors, and points to evaluate.

use std::path::Path;

use super::shielded::DATA_TOLERANCE;
use super::{Shape, Shielded, check_work};
use crate::error::check_memory;
use crate::input::{Fields, Node, Source};
use crate::scalar::{Precision, Real};
use crate::{Error, Result, linalg};

/// Each coordinate of a point is held this many times over, counting the digits of two gradients.
const COPIES: f64 = 16.0;
/// Passes over the frame for the values, gradients and duality gap of one point.
const PASSES: f64 = 20.0;

pub(crate) struct WallFile<S> {
    pub function: Shielded<S>,
    pub points: Vec<Vec<S>>,
}

impl<S: Real> WallFile<S> {
    pub fn read(path: &Path, precision: Precision) -> Result<Self> {
        let document = Source::read(path, Source::DATA_MIB)?.document()?;
        let fields = document.fields(&["kappa", "delta", "gamma", "vectors", "points", "κ", "δ", "γ"])?;
        let shape = read_shape(fields, precision)?;

        let (vectors, points) = (fields.require("vectors")?, fields.require("points")?);
        let (vector_rows, point_rows) = (rows(vectors)?, rows(points)?);
        let entries = |rows: &[Node]| rows.iter().map(|row| row.one_or_many().len()).sum::<usize>() as f64;
        let scalars = entries(vector_rows) + COPIES * entries(point_rows);
        let work = PASSES * entries(point_rows) * vector_rows.len() as f64;
        check_memory("this file", scalars * precision.bytes_per_scalar())
            .and_then(|()| check_work("this file", work, precision))
            .map_err(|error| points.error(error))?;

        let given = vector_rows.iter().map(|row| row.vector(precision)).collect::<Result<_>>()?;
        let function = Shielded::checked(shape, given)
            .map_err(|(index, error)| index.map_or(vectors, |index| &vector_rows[index]).error(error))?;
        let points = (point_rows.iter().enumerate())
            .map(|(index, row)| read_point(row, index + 1, function.dim(), precision))
            .collect::<Result<_>>()?;
        Ok(Self { function, points })
    }
}

fn read_shape<S: Real>(fields: Fields<'_>, precision: Precision) -> Result<Shape<S>> {
    let find = |name, letter| match (fields.get(name), fields.get(letter)) {
        (Some(_), Some(second)) => Err(second.error(format!("`{name}` is given twice, also as `{letter}`"))),
        (None, Some(node)) => Ok(node),
        (_, None) => fields.require(name),
    };
    let (kappa, delta, gamma) = (find("kappa", "κ")?, find("delta", "δ")?, find("gamma", "γ")?);
    Shape::new(kappa.real(precision)?, delta.real(precision)?, gamma.real(precision)?).map_err(|error| {
        match &error {
            Error::Invalid { name, .. } if name == "delta" => delta.error(error),
            Error::Invalid { name, .. } if name == "gamma" => gamma.error(error),
            _ => kappa.error(error),
        }
    })
}

fn rows(node: &Node) -> Result<&[Node]> {
    let rows = node.list()?;
    if rows.is_empty() { Err(node.error("the list is empty, and needs at least one row")) } else { Ok(rows) }
}

fn read_point<S: Real>(row: &Node, number: usize, dim: usize, precision: Precision) -> Result<Vec<S>> {
    let point: Vec<S> = row.vector(precision)?;
    if point.len() != dim {
        return Err(
            row.error(format!("point {number} has {} coordinates, and the vectors have {dim}", point.len()))
        );
    }
    let length = linalg::norm(&point).to_f64();
    if length <= 1.0 + DATA_TOLERANCE {
        return Ok(point);
    }
    Err(row.error(format!("point {number} is outside the unit ball: its length is {}", length.to_decimal())))
}
