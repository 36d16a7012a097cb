//! The constants of the shielded function, and the wall as a function of one number.
//!
//! The wall is the upper envelope of the tangent planes of h(y) = 2‖y‖^(1+α) at the points
//! y = ρu with δ ≤ ρ ≤ 1 and u a unit vector outside the cones. With m = max u·x,
//!
//! 𝒲(x) = −2α ρ^(1+α) + 2(1+α) ρ^α m,  where ρ = clamp(m, δ, 1).

use crate::scalar::{Precision, Real};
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

/// The best tangent plane for a given m.
pub(crate) struct Tangent<S> {
    /// 𝒲(x).
    pub value: S,
    /// ‖∇h‖ = 2(1+α) ρ^α.
    pub steepness: S,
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
        let exponent = -inner_radius.clone().log2().inverse();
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
        let one = self.exponent.int(1);
        if self.has_wall { (one + &self.exponent).times_pow2(1) } else { one }
    }

    /// The precision of the constants, in which all work on this shape is done.
    pub fn precision(&self) -> Precision {
        self.cone_threshold.precision()
    }

    pub(crate) fn tangent(&self, m: &S) -> Tangent<S> {
        let (alpha, one) = (&self.exponent, m.int(1));
        // α is defined to make δ^α = 1/2.
        let (radius, twice_power) = if *m <= self.inner_radius {
            (self.inner_radius.clone(), one.clone())
        } else {
            let radius = m.clone().lesser(one.clone());
            (radius.clone(), radius.powf(alpha).times_pow2(1))
        };
        let value = ((m.clone() - &radius) * alpha + m) * &twice_power;
        Tangent { value, steepness: (one + alpha) * twice_power }
    }
}
