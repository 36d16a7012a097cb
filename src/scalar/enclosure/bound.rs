//! The ends of an enclosure: numbers whose operations round in a chosen direction.

use rug::Float;
use rug::float::Round;
use rug::ops::Pow;

use crate::scalar::{Precision, Real};

/// Which side of the true result a bound lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Side {
    Below,
    Above,
}

impl Side {
    pub fn opposite(self) -> Self {
        match self {
            Self::Below => Self::Above,
            Self::Above => Self::Below,
        }
    }

    pub fn round(self) -> Round {
        match self {
            Self::Below => Round::Down,
            Self::Above => Round::Up,
        }
    }
}

/// Each operation gives a number on `side` of the exact result, or of its limit at an infinite or
/// zero operand. Operands are inside the operation's domain, and never NaN.
pub(crate) trait Bound: Real {
    /// Takes a float that has this type's precision, but perhaps a wider exponent.
    fn narrowed(value: Float, side: Side) -> Self;
    fn sum(&self, other: &Self, side: Side) -> Self;
    /// Zero times infinity is zero.
    fn product(&self, other: &Self, side: Side) -> Self;
    fn quotient(&self, other: &Self, side: Side) -> Self;
    fn root(&self, side: Side) -> Self;
    fn exponential(&self, side: Side) -> Self;
    fn logarithm(&self, side: Side) -> Self;
    fn binary_logarithm(&self, side: Side) -> Self;
    /// The base is +0 or more.
    fn power(&self, exponent: &Self, side: Side) -> Self;

    fn infinity(precision: Precision) -> Self {
        Self::lift(f64::INFINITY, precision)
    }
}

macro_rules! rounded {
    ($like:expr, $value:expr, $side:expr) => {
        Float::with_val_round($like.prec(), $value, $side.round()).0
    };
}

/// MPFR rounds every operation correctly in the direction that it is given.
impl Bound for Float {
    fn narrowed(value: Float, _: Side) -> Self {
        value
    }

    fn sum(&self, other: &Self, side: Side) -> Self {
        rounded!(self, self + other, side)
    }

    fn product(&self, other: &Self, side: Side) -> Self {
        if self.is_zero() || other.is_zero() {
            Float::new(self.prec())
        } else {
            rounded!(self, self * other, side)
        }
    }

    fn quotient(&self, other: &Self, side: Side) -> Self {
        rounded!(self, self / other, side)
    }

    fn root(&self, side: Side) -> Self {
        rounded!(self, self.sqrt_ref(), side)
    }

    fn exponential(&self, side: Side) -> Self {
        rounded!(self, self.exp_ref(), side)
    }

    fn logarithm(&self, side: Side) -> Self {
        rounded!(self, self.ln_ref(), side)
    }

    fn binary_logarithm(&self, side: Side) -> Self {
        rounded!(self, self.log2_ref(), side)
    }

    fn power(&self, exponent: &Self, side: Side) -> Self {
        rounded!(self, self.pow(exponent), side)
    }
}
