//! f(x) = maxᵢ (slopesᵢ·x + offsetsᵢ), and the files that describe one.

use std::path::Path;

use rug::Rational;

use super::Problem;
use super::norms::first_best;
use crate::error::check_memory;
use crate::input::{Node, Source};
use crate::oracle::{Objective, require_point};
use crate::scalar::{Precision, Real, decimal};
use crate::{Error, Result, linalg};

struct MaxAffine<S> {
    slopes: Vec<Vec<S>>,
    offsets: Vec<S>,
}

impl<S: Real> Objective<S> for MaxAffine<S> {
    fn dim(&self) -> usize {
        self.slopes[0].len()
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        let height = |row: usize| linalg::dot(&self.slopes[row], point) + &self.offsets[row];
        let (mut best, mut value) = (0, height(0));
        for row in 1..self.slopes.len() {
            let other = height(row);
            if other > value || other.is_nan() {
                (best, value) = (row, other);
            }
        }
        gradient.iter_mut().zip(&self.slopes[best]).for_each(|(entry, slope)| entry.set(slope));
        value
    }
}

impl<S: Real> Problem<S> {
    /// maxᵢ (`slopes`ᵢ·x + `offsets`ᵢ), which has a minimiser within `radius` of the origin.
    /// L is the length of the longest slope.
    pub fn max_affine(slopes: Vec<Vec<S>>, offsets: Vec<S>, radius: S) -> Result<Self> {
        let dim =
            slopes.first().ok_or_else(|| Error::invalid("the number of slopes", 0, "at least 1"))?.len();
        slopes.iter().try_for_each(|slope| require_point("a slope", slope, dim))?;
        require_point("the offsets", &offsets, slopes.len())?;
        let lengths = slopes.iter().map(|slope| linalg::norm(slope));
        let lipschitz = lengths.fold(radius.int(0), S::greater);
        let greatest = offsets[first_best(&offsets, S::gt)].clone();
        let offsets = offsets.into_iter().map(|offset| offset - &greatest).collect();
        let level = greatest.to_float().to_rational().unwrap_or_default();
        Ok(Self { level, ..Self::new(MaxAffine { slopes, offsets }, lipschitz, radius)? })
    }

    /// Reads a max-affine problem from a YAML or JSON file with `slopes`, `offsets` and `radius`.
    pub fn read(path: impl AsRef<Path>, precision: Precision) -> Result<Self> {
        let document = Source::read(path.as_ref(), Source::DATA_MIB)?.document()?;
        let fields = document.fields(&["slopes", "offsets", "radius"])?;
        let slopes = read_slopes(fields.require("slopes")?, precision)?;
        let (level, offsets) = read_offsets::<S>(fields.require("offsets")?, slopes.len(), precision)?;
        let radius_node = fields.require("radius")?;
        let radius: S = radius_node.real(precision)?;
        if radius.is_negative() {
            return Err(radius_node.error("the radius must not be negative"));
        }
        Ok(Self { level, ..Self::max_affine(slopes, offsets, radius)? })
    }
}

fn read_slopes<S: Real>(node: &Node, precision: Precision) -> Result<Vec<Vec<S>>> {
    let rows = node.list()?;
    let first = rows.first().ok_or_else(|| node.error("there must be at least one row of slopes"))?;
    let dim = first
        .list()
        .map_err(|_| first.error("each row of slopes is a list, such as `[1]` or `[1, -2]`"))?
        .len();
    if dim == 0 {
        return Err(first.error("a row of slopes needs at least one number"));
    }
    let row_bytes = (dim + 1) as f64 * precision.bytes_per_scalar();
    check_memory("the file's slopes and offsets", rows.len() as f64 * row_bytes)?;
    let read_row = |row: &Node| {
        let slope: Vec<S> = row.vector(precision)?;
        if slope.len() != dim {
            return Err(
                row.error(format!("this row has length {}, and the first has length {dim}", slope.len()))
            );
        }
        if !linalg::norm(&slope).is_finite() {
            return Err(row.error("this row's norm is outside the range of f64; choose a precision in bits"));
        }
        Ok(slope)
    };
    rows.iter().map(read_row).collect()
}

/// The greatest offset, and every offset less that one. They are subtracted before they are rounded.
fn read_offsets<S: Real>(node: &Node, rows: usize, precision: Precision) -> Result<(Rational, Vec<S>)> {
    let count = node.vector::<S>(precision)?.len();
    if count != rows {
        return Err(node.error(format!("the number of offsets is {count}, and of rows of slopes {rows}")));
    }
    let items = node.list()?;
    let level =
        items.iter().try_fold(items[0].exact()?, |most, item| item.exact().map(|next| most.max(next)))?;
    let lowered = items.iter().map(|item| Ok(decimal::round(&(item.exact()? - &level), precision)));
    let offsets = lowered.collect::<Result<Vec<S>>>()?;
    if offsets.iter().all(S::is_finite) {
        Ok((level, offsets))
    } else {
        Err(node.error("the offsets' differences are outside the range of f64; choose a precision in bits"))
    }
}
