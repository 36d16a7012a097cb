//! The proximal and gradient oracles of Theorem 24, from gradients of f alone.

use super::{Descent, SampledField, Sampling, VectorField};
use crate::oracle::Oracle;
use crate::random::Stream;
use crate::scalar::Real;
use crate::upper::acceleration::{GradientOracle, ProximalOracle};
use crate::{Error, Result};

/// A (0, Lε)-approximate proximal step oracle and an Lε/6-approximate gradient oracle for the
/// smoothing of f, as long as each field is accurate.
///
/// A proximal step takes one round. The gradient at its answer comes from the same samples, and
/// a gradient anywhere else takes a round of its own.
#[derive(Debug)]
pub struct SampledOracle<'f, S: Real> {
    oracle: Oracle<'f, S>,
    descent: Descent<S>,
    field: SampledField<S>,
    /// Whether the field holds a whole round's samples.
    filled: bool,
    stream: Stream,
}

impl<'f, S: Real> SampledOracle<'f, S> {
    /// Runs `descent` on fields drawn as `sampling` says. Take that from [`Descent::sampling`].
    pub fn new(
        oracle: Oracle<'f, S>,
        descent: Descent<S>,
        sampling: Sampling<S>,
        stream: Stream,
    ) -> Result<Self> {
        if descent.lipschitz < *oracle.lipschitz() {
            let requirement = format!("at least the oracle's, {}", oracle.lipschitz().to_f64());
            return Err(Error::invalid("the L of Algorithm 2", descent.lipschitz.to_f64(), requirement));
        }
        let field = SampledField::empty(oracle.dim(), sampling)?;
        Ok(Self { oracle, descent, field, filled: false, stream })
    }

    /// The oracle of f, with its counts of depth and work.
    pub fn oracle(&self) -> &Oracle<'f, S> {
        &self.oracle
    }

    fn sample_around(&mut self, center: &[S]) -> Result<()> {
        let result = self.field.resample(&mut self.oracle, center, &mut self.stream);
        self.filled = result.is_ok();
        result
    }
}

impl<S: Real> ProximalOracle<S> for SampledOracle<'_, S> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        self.sample_around(center)?;
        self.descent.run(&self.field, center, |_| ())
    }
}

impl<S: Real> GradientOracle<S> for SampledOracle<'_, S> {
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>> {
        if !(self.filled && self.field.covers(point)) {
            self.sample_around(point)?;
        }
        self.field.at(point)
    }
}
