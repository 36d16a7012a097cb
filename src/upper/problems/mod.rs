//! Problems to minimise: a user's own, a max-affine file, a loss on a table, or one of a catalogue.

mod catalogue;
mod classical;
mod max_affine;
mod norms;
mod regression;

use std::sync::Arc;

use rug::Rational;

pub(crate) use catalogue::{DEFAULT_DIM, NAMES};
pub(crate) use norms::{Norm, NormKind};
pub(crate) use regression::Loss;

use crate::error::check_memory;
use crate::oracle::{Objective, require_point};
use crate::scalar::{Float, Precision, Real, decimal};
use crate::{Error, Result, linalg};

/// A constant term may take this many of a value's bits before it is written with more.
const SPARE_BITS: u32 = 10;

/// A convex objective, a bound L on its gradients, and a start within R of a minimiser.
#[derive(Clone)]
pub struct Problem<S> {
    objective: Arc<dyn Objective<S>>,
    lipschitz: S,
    radius: S,
    start: Vec<S>,
    /// A constant term that is kept out of the objective, where it would swamp the rest.
    level: Rational,
    optimum: Option<S>,
    /// The rows that every query reads, which set its cost. It is 0 where there is no table.
    table_rows: usize,
}

impl<S: Real> Problem<S> {
    /// A problem that starts at the origin. L and R are finite and not negative, and L fixes the
    /// working precision. L need only hold where the method asks: within about 2R of the start.
    pub fn new(objective: impl Objective<S> + 'static, lipschitz: S, radius: S) -> Result<Self> {
        for (name, bound) in [("the Lipschitz constant L", &lipschitz), ("the radius R", &radius)] {
            if !bound.is_finite() || bound.is_negative() {
                return Err(Error::invalid(name, bound.to_f64(), "finite and not negative"));
            }
        }
        check_dimension(objective.dim(), 1, lipschitz.precision())?;
        let (start, level) = (linalg::zeros(objective.dim(), lipschitz.precision()), Rational::new());
        Ok(Self {
            objective: Arc::new(objective),
            lipschitz,
            radius,
            start,
            level,
            optimum: None,
            table_rows: 0,
        })
    }

    /// Moves the start. R is then a distance from this point.
    pub fn starting_at(self, start: Vec<S>) -> Result<Self> {
        require_point("the start", &start, self.dim())?;
        Ok(Self { start, ..self })
    }

    /// d.
    pub fn dim(&self) -> usize {
        self.start.len()
    }

    /// L.
    pub fn lipschitz(&self) -> &S {
        &self.lipschitz
    }

    /// R.
    pub fn radius(&self) -> &S {
        &self.radius
    }

    /// Where every method begins.
    pub fn start(&self) -> &[S] {
        &self.start
    }

    /// The least value, for a problem of the catalogue. No method looks at it.
    pub fn optimum(&self) -> Option<&S> {
        self.optimum.as_ref()
    }

    /// f(`point`), to the nearest scalar. Beside a large constant term that may be below the minimum.
    pub fn value(&self, point: &[S]) -> Result<S> {
        finite(decimal::round(&self.unrounded_value(point)?, self.lipschitz.precision()))
    }

    /// f(`point`) in decimal, with more digits than a scalar has where a large constant term would
    /// otherwise hide differences of the size of LR or of `accuracy`.
    pub(crate) fn value_in_decimal(&self, point: &[S], accuracy: &S) -> Result<String> {
        let unrounded = self.unrounded_value(point)?;
        let rounded: S = finite(decimal::round(&unrounded, self.lipschitz.precision()))?;
        let scale = (self.lipschitz.to_float() * self.radius.to_float()).max(&accuracy.to_float());
        let excess_bits = (Float::with_val(64, &unrounded).abs() / scale).log2().to_f64();
        if excess_bits <= f64::from(SPARE_BITS) {
            return Ok(rounded.to_decimal());
        }
        let bits = rounded.precision().bits() + excess_bits as u32;
        let digits = (f64::from(bits) * std::f64::consts::LOG10_2) as usize;
        Ok(decimal::format(&Float::with_val(bits + SPARE_BITS, &unrounded), Some(digits)))
    }

    fn unrounded_value(&self, point: &[S]) -> Result<Rational> {
        Ok(self.varying_part(point)?.to_float().to_rational().unwrap_or_default() + &self.level)
    }

    /// f(`point`) without its constant term.
    pub(crate) fn varying_part(&self, point: &[S]) -> Result<S> {
        require_point("the point", point, self.dim())?;
        let (mut value, mut gradient) =
            ([self.lipschitz.int(0)], linalg::zeros(self.dim(), self.lipschitz.precision()));
        self.objective.evaluate_batch(point, &mut value, &mut gradient)?;
        let [value] = value;
        finite(value)
    }

    /// That constant term.
    pub(crate) fn level(&self) -> S {
        decimal::round(&self.level, self.lipschitz.precision())
    }

    pub(crate) fn table_rows(&self) -> usize {
        self.table_rows
    }

    pub(crate) fn objective(&self) -> &dyn Objective<S> {
        &*self.objective
    }

    /// The start plus R·`in_units`.
    pub(crate) fn point_from_units(&self, in_units: &[S]) -> Vec<S> {
        let mut point = self.start.clone();
        self.write_point_from_units(in_units, &mut point);
        point
    }

    pub(crate) fn write_point_from_units(&self, in_units: &[S], point: &mut [S]) {
        for ((entry, start), unit) in point.iter_mut().zip(&self.start).zip(in_units) {
            entry.set(start);
            entry.add_product(&self.radius, unit);
        }
    }

    pub(crate) fn with_optimum(self, optimum: S) -> Self {
        Self { optimum: Some(optimum), ..self }
    }
}

impl<S: Real> std::fmt::Debug for Problem<S> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { lipschitz, radius, start, .. } = self;
        let mut fields = f.debug_struct("Problem");
        fields
            .field("lipschitz", lipschitz)
            .field("radius", radius)
            .field("start", start)
            .finish_non_exhaustive()
    }
}

fn finite<S: Real>(value: S) -> Result<S> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err(Error::oracle(format!("returned the value {}", value.to_f64())))
    }
}

/// Refuses a dimension in which an objective's `vectors`, and the 16 of a method, do not fit.
pub(crate) fn check_dimension(dim: usize, vectors: usize, precision: Precision) -> Result<()> {
    if dim == 0 {
        return Err(Error::invalid("the dimension", dim, "at least 1"));
    }
    let bytes = (vectors as f64 + 16.0) * dim as f64 * precision.bytes_per_scalar();
    check_memory(format_args!("a problem in dimension {dim}"), bytes)
}

#[cfg(test)]
mod tests;
