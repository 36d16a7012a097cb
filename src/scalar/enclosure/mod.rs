//! Outward-rounded intervals, with the set-based meaning of IEEE 1788.
//!
//! An enclosure holds every value that an expression takes where it is defined, and says whether
//! that is everywhere. An infinite end means "unbounded", never "equal to infinity".

mod arithmetic;
mod bound;
#[cfg(test)]
mod conformance;
mod counting;
mod double;
mod functions;
#[cfg(test)]
mod laws;
mod power;
mod special;
#[cfg(test)]
mod special_tests;

use rug::{Float, Rational};

use super::Precision;
use Side::{Above, Below};
pub(crate) use bound::{Bound, Side};

/// Where, among the arguments that an enclosure stands for, the expression has a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Defined {
    Nowhere,
    Perhaps,
    Everywhere,
}

/// An interval with ends in `f64` (fast) or MPFR (as narrow as wanted).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Enclosure<B> {
    pub lo: B,
    pub hi: B,
    pub defined: Defined,
}

impl<B: Bound> Enclosure<B> {
    pub fn new(lo: B, hi: B) -> Self {
        Self { lo, hi, defined: Defined::Everywhere }
    }

    /// One number. NaN and the infinities are not numbers, so they give [`Self::undefined`].
    pub fn point(value: B) -> Self {
        if value.is_finite() { Self::new(value.clone(), value) } else { Self::undefined(value.precision()) }
    }

    pub fn integer(value: i32, precision: Precision) -> Self {
        Self::point(B::from_int(value.into(), precision))
    }

    /// The empty set.
    pub fn undefined(precision: Precision) -> Self {
        Self { defined: Defined::Nowhere, ..Self::entire(precision) }
    }

    pub fn entire(precision: Precision) -> Self {
        Self::new(-B::infinity(precision), B::infinity(precision))
    }

    pub fn of_rational(value: &Rational, precision: Precision) -> Self {
        let end =
            |side: Side| B::narrowed(Float::with_val_round(precision.bits(), value, side.round()).0, side);
        Self::new(end(Below), end(Above))
    }

    /// The same set or a little more, with ends of another kind.
    pub fn converted<C: Bound>(&self, precision: Precision) -> Enclosure<C> {
        let end = |value: &B, side: Side| {
            C::narrowed(Float::with_val_round(precision.bits(), value.to_float(), side.round()).0, side)
        };
        Enclosure { lo: end(&self.lo, Below), hi: end(&self.hi, Above), defined: self.defined }
    }

    pub fn pi(precision: Precision) -> Self {
        let pi = rug::float::Constant::Pi;
        let end = |side: Side| B::narrowed(Float::with_val_round(precision.bits(), pi, side.round()).0, side);
        Self::new(end(Below), end(Above))
    }

    pub fn precision(&self) -> Precision {
        self.lo.precision()
    }

    pub fn is_undefined(&self) -> bool {
        self.defined == Defined::Nowhere
    }

    /// Whether the expression is defined everywhere, with finite ends.
    pub fn is_bounded(&self) -> bool {
        self.defined == Defined::Everywhere && self.lo.is_finite() && self.hi.is_finite()
    }

    pub fn is_point(&self) -> bool {
        self.defined == Defined::Everywhere && self.lo == self.hi
    }

    pub fn contains_zero(&self) -> bool {
        !self.lo.is_positive() && !self.hi.is_negative()
    }

    pub fn middle(&self) -> B {
        if self.lo == self.hi {
            return self.lo.clone();
        }
        self.lo.clone().times_pow2(-1) + self.hi.clone().times_pow2(-1)
    }

    pub fn width(&self) -> B {
        self.hi.sum(&-self.lo.clone(), Above)
    }

    /// Lowers the claim to be defined to at most `defined`.
    pub fn at_most(mut self, defined: Defined) -> Self {
        self.defined = self.defined.min(defined);
        self
    }

    /// Applies `rule` unless an operand is undefined, and passes on any doubt about that.
    fn joined(&self, other: &Self, rule: impl FnOnce() -> Self) -> Self {
        match self.defined.min(other.defined) {
            Defined::Nowhere => Self::undefined(self.precision()),
            defined => rule().at_most(defined),
        }
    }
}
