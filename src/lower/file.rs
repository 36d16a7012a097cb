//! A wall file: the constants, the vectors, and points to evaluate.

use std::path::Path;

use super::shielded::DATA_TOLERANCE;
use super::{Shape, Shielded, check_work};
use crate::error::check_memory;
use crate::input::{Node, Source};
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
        let fields = document.fields(&["kappa", "delta", "gamma", "vectors", "points"])?;
        let constant = |key| fields.require(key)?.real::<S>(precision);
        let shape =
            Shape::new(constant("kappa")?, constant("delta")?, constant("gamma")?).map_err(|error| {
                let culprit = if let Error::Invalid { name, .. } = &error { fields.get(name) } else { None };
                culprit.unwrap_or(&document).error(error)
            })?;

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
    let length = linalg::norm_at_any_scale(&point).to_f64();
    if length <= 1.0 + DATA_TOLERANCE {
        return Ok(point);
    }
    Err(row.error(format!("point {number} is outside the unit ball: its length is {}", length.to_decimal())))
}
