//! The function ω, which weighs a proximal step by its length.

use super::checks;
use crate::Result;
use crate::scalar::Real;

/// A non-decreasing function ω from lengths to weights.
pub trait Weight<S: Real> {
    /// ω(s) for s ≥ 0.
    fn at(&self, length: &S) -> S;

    /// s·ω′(s)/ω(s) for s > 0. The paper's γ is an upper bound on it.
    fn elasticity(&self, length: &S) -> S;
}

impl<S: Real, W: Weight<S>> Weight<S> for &W {
    fn at(&self, length: &S) -> S {
        (*self).at(length)
    }

    fn elasticity(&self, length: &S) -> S {
        (*self).elasticity(length)
    }
}

/// ω(s) = coefficient · (s / unit)^exponent.
///
/// The paper's 4L·sᵖ/r̃ᵖ⁺¹ has the coefficient 4L/r̃ and the unit r̃. In that form it does not
/// overflow for large p.
#[derive(Clone, Debug)]
pub struct PowerLaw<S> {
    coefficient: S,
    unit: S,
    exponent: S,
    /// MPFR's integer power is many times faster than its real one.
    whole_exponent: Option<i32>,
}

impl<S: Real> PowerLaw<S> {
    /// The coefficient and the unit are positive. An exponent of 0 gives a constant.
    pub fn new(coefficient: S, unit: S, exponent: S) -> Result<Self> {
        checks::positive("the coefficient of ω", &coefficient)?;
        checks::positive("the unit of ω", &unit)?;
        checks::at_least("the exponent of ω", &exponent, 0)?;
        let whole = exponent.to_f64() as i32;
        let whole_exponent = (exponent == exponent.int(whole.into())).then_some(whole);
        Ok(Self { coefficient, unit, exponent, whole_exponent })
    }
}

impl<S: Real> Weight<S> for PowerLaw<S> {
    fn at(&self, length: &S) -> S {
        let relative = length.clone() / &self.unit;
        let power = match self.whole_exponent {
            Some(whole) => relative.powi(whole),
            None => relative.powf(&self.exponent),
        };
        power * &self.coefficient
    }

    fn elasticity(&self, _length: &S) -> S {
        self.exponent.clone()
    }
}
