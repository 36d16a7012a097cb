//! Broken versions of Algorithm 1, for controls.

use crate::experiments::Trial;
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::sampling::{SampledField, VectorField};
use crate::{Result, linalg};

const FAULTS: [&str; 3] = ["none", "zero-field", "no-density-ratio"];

/// Adds the input `fault`.
pub(super) fn input(signature: Signature) -> Signature {
    signature
        .choice("fault", &FAULTS, "a fault of the field: it is 0, or it is the plain mean of the gradients")
        .or("none")
}

/// Algorithm 1's field, or what a fault leaves of it.
pub(super) enum Field<S: Real> {
    Sound(SampledField<S>),
    Constant(Vec<S>),
}

impl<S: Real> Field<S> {
    /// Gives `field`, which was drawn around `center`, the fault that the spec asks for.
    pub fn new(field: SampledField<S>, center: &[S], trial: &Trial<'_, S>) -> Result<Self> {
        Ok(match trial.choice("fault")? {
            "zero-field" => Self::Constant(linalg::zeros(center.len(), trial.precision())),
            // At the centre every ratio of densities is 1.
            "no-density-ratio" => Self::Constant(field.at(center)?),
            _ => Self::Sound(field),
        })
    }

    /// Dv(`point`)ᵀ·`direction`.
    pub fn slope_along(&self, point: &[S], direction: &[S]) -> Result<Vec<S>> {
        match self {
            Self::Sound(field) => field.slope_along(point, direction),
            Self::Constant(value) => Ok(linalg::zeros(value.len(), value[0].precision())),
        }
    }
}

impl<S: Real> VectorField<S> for Field<S> {
    fn at(&self, point: &[S]) -> Result<Vec<S>> {
        match self {
            Self::Sound(field) => field.at(point),
            Self::Constant(value) => Ok(value.clone()),
        }
    }
}
