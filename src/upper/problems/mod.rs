//! Problems to minimise: a user's own, a max-affine file, or one of a catalogue.

mod catalogue;
mod classical;
mod max_affine;
mod norms;

use std::sync::Arc;

pub(crate) use catalogue::{DEFAULT_DIM, NAMES};
pub(crate) use norms::{Norm, NormKind};

use crate::error::check_memory;
use crate::oracle::{Objective, require_point};
use crate::scalar::{Precision, Real};
use crate::{Error, Result, linalg};

/// A convex objective, a bound L on its gradients, and a start within R of a minimiser.
#[derive(Clone)]
pub struct Problem<S> {
    objective: Arc<dyn Objective<S>>,
    lipschitz: S,
    radius: S,
    start: Vec<S>,
    /// A constant term that is kept out of the objective, where it would swamp the rest.
    level: S,
    optimum: Option<S>,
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
        let (start, level) = (linalg::zeros(objective.dim(), lipschitz.precision()), lipschitz.int(0));
        Ok(Self { objective: Arc::new(objective), lipschitz, radius, start, level, optimum: None })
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

    /// f(`point`).
    pub fn value(&self, point: &[S]) -> Result<S> {
        require_point("the point", point, self.dim())?;
        let mut gradient = linalg::zeros(self.dim(), self.level.precision());
        let value = self.objective.evaluate(point, &mut gradient) + &self.level;
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Error::oracle(format!("returned the value {}", value.to_f64())))
        }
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
