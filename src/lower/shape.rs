//! The constants of the shielded function.

use crate::scalar::{Int, Precision, Real, log2};
use crate::{Error, Result};

/// The constants of the shielded function: all of it but the vectors.
#[derive(Clone, Debug)]
pub struct Shape<S> {
    cone_threshold: S,
    inner_radius: S,
    exponent: S,
    level_step: S,
    has_wall: bool,
}

impl<S: Real> Shape<S> {
    /// The shape with κ > 0, 0 < δ < 1 and γ ≥ 0, at the precision of κ.
    pub fn new(cone_threshold: S, inner_radius: S, level_step: S) -> Result<Self> {
        let at_precision = |value: &S| S::from_float(&value.to_float(), cone_threshold.precision());
        let (inner_radius, level_step) = (at_precision(&inner_radius), at_precision(&level_step));
        if !(cone_threshold.is_finite() && cone_threshold.is_positive()) {
            return Err(Error::invalid("kappa", cone_threshold.to_f64(), "positive and finite"));
        }
        if !(inner_radius.is_positive() && inner_radius < inner_radius.int(1)) {
            return Err(Error::invalid("delta", inner_radius.to_f64(), "between 0 and 1, both excluded"));
        }
        if !level_step.is_finite() || level_step.is_negative() {
            return Err(Error::invalid("gamma", level_step.to_f64(), "finite and at least 0"));
        }
        let exponent = Int(-1) / log2(&inner_radius);
        Ok(Self { cone_threshold, inner_radius, exponent, level_step, has_wall: true })
    }

    /// Takes the wall away, which leaves Nemirovski's function with the same γ.
    pub fn without_wall(self) -> Self {
        Self { has_wall: false, ..self }
    }

    /// κ: a direction u lies in the cone of vᵢ when |vᵢ·u| ≥ κ.
    pub fn cone_threshold(&self) -> &S {
        &self.cone_threshold
    }

    /// δ: the radius at which the wall begins.
    pub fn inner_radius(&self) -> &S {
        &self.inner_radius
    }

    /// α = 1 / log₂(1/δ): the wall grows like ‖x‖^(1+α).
    pub fn exponent(&self) -> &S {
        &self.exponent
    }

    /// γ: the drop from one level of Nemirovski's function to the next.
    pub fn level_step(&self) -> &S {
        &self.level_step
    }

    /// Whether the wall is part of the function.
    pub fn has_wall(&self) -> bool {
        self.has_wall
    }

    /// A Lipschitz constant of the function: 2(1+α), or 1 without the wall.
    pub fn lipschitz(&self) -> S {
        if self.has_wall { Int(2) * (Int(1) + &self.exponent) } else { self.exponent.int(1) }
    }

    /// The precision of the constants, in which all work on this shape is done.
    pub fn precision(&self) -> Precision {
        self.cone_threshold.precision()
    }
}
