//! Orthonormal rows with explicit coordinates: splitting a point, and putting a subgradient together.

use super::{Split, Subgradient};
use crate::linalg;
use crate::random::Stream;
use crate::scalar::{Int, Precision, Real};

/// Long vectors are worked on in blocks, so that the one shared by all rows stays in cache.
const BLOCK: usize = 2048;
/// ‖x‖² − Σ wᵢ² may lose this many bits before the residual is formed instead.
const CANCELLED_BITS: u32 = 6;

/// vᵢ·x for every row. `x` is not empty.
pub(crate) fn coordinates<S: Real>(rows: &[impl AsRef<[S]>], x: &[S]) -> Vec<S> {
    let mut along = vec![x[0].int(0); rows.len()];
    for (block, part) in x.chunks(BLOCK).enumerate() {
        for (w, row) in along.iter_mut().zip(rows) {
            *w += linalg::dot(&row.as_ref()[block * BLOCK..][..part.len()], part);
        }
    }
    along
}

/// x += Σ cᵢvᵢ.
pub(crate) fn add_combination<S: Real>(x: &mut [S], weights: &[S], rows: &[impl AsRef<[S]>]) {
    for (block, part) in x.chunks_mut(BLOCK).enumerate() {
        let length = part.len();
        for (weight, row) in weights.iter().zip(rows).filter(|(weight, _)| !weight.is_zero()) {
            linalg::add_scaled(part, weight, &row.as_ref()[block * BLOCK..][..length]);
        }
    }
}

fn subtract_combination<S: Real>(x: &mut [S], weights: &[S], rows: &[impl AsRef<[S]>]) {
    add_combination(x, &linalg::scaled(&x[0].int(-1), weights), rows);
}

/// Whether `part`, found by subtraction from `whole`, has lost too many bits.
pub(super) fn has_cancelled<S: Real>(part: &S, whole: &S) -> bool {
    *part < whole / Int(1 << CANCELLED_BITS)
}

/// Makes `x` a unit vector orthogonal to the rows. It must not lie in their span.
pub(crate) fn orthonormalise<S: Real>(rows: &[impl AsRef<[S]>], x: &mut [S]) {
    let mut length = linalg::norm(x);
    // A second pass removes what cancellation in the first left behind.
    for _ in 0..2 {
        subtract_combination(x, &coordinates(rows, x), rows);
        let before = std::mem::replace(&mut length, linalg::norm(x));
        if length > before * length.ratio(7, 8) {
            break;
        }
    }
    linalg::scale(x, &length.inverse());
}

/// A uniform unit vector of R^`dim` orthogonal to the rows, which are fewer than `dim`.
pub(crate) fn draw<S: Real>(
    rows: &[impl AsRef<[S]>],
    dim: usize,
    precision: Precision,
    stream: &mut Stream,
) -> Vec<S> {
    let mut vector = stream.gaussian(dim, precision);
    orthonormalise(rows, &mut vector);
    vector
}

pub(crate) fn split<S: Real>(rows: &[impl AsRef<[S]>], x: &[S]) -> Split<S> {
    let mut along = coordinates(rows, x);
    let whole = linalg::norm_squared(x);
    let across_squared = &whole - linalg::sum_of_squares(&along, whole.precision());
    if !has_cancelled(&across_squared, &whole) {
        return Split::new(along, across_squared, x.len());
    }
    // Near the span, two passes leave z orthogonal to the rows relative to its own small length.
    let mut residual = x.to_vec();
    subtract_combination(&mut residual, &along, rows);
    let correction = coordinates(rows, &residual);
    subtract_combination(&mut residual, &correction, rows);
    linalg::add_scaled(&mut along, &whole.int(1), &correction);
    let split = Split::new(along, linalg::norm_squared(&residual), x.len());
    Split { residual: Some(residual), ..split }
}

/// The subgradient that `slope` describes at `x`.
pub(crate) fn assemble<S: Real>(
    rows: &[impl AsRef<[S]>],
    x: &[S],
    split: &Split<S>,
    slope: &Subgradient<S>,
) -> Vec<S> {
    let (base, weights) = match &split.residual {
        Some(residual) => (residual.as_slice(), slope.coordinates(&split.along)),
        None => {
            // x already holds its coordinates, so only the pinned ones need changing.
            let mut weights = slope.coordinates(&[]);
            for pin in &slope.pins {
                weights[pin.index].sub_product(&slope.scale, &split.along[pin.index]);
            }
            (x, weights)
        }
    };
    let mut gradient = linalg::scaled(&slope.scale, base);
    add_combination(&mut gradient, &weights, rows);
    gradient
}
