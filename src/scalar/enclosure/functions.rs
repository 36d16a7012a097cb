//! Functions of one enclosure, and the lesser and greater of two.

use super::Side::{Above, Below};
use super::{Bound, Defined, Enclosure, Side};

impl<B: Bound> Enclosure<B> {
    pub(super) fn increasing(&self, function: impl Fn(&B, Side) -> B) -> Self {
        self.joined(self, || Self::new(function(&self.lo, Below), function(&self.hi, Above)))
    }

    /// Cuts away what lies below zero, for a function whose domain starts there.
    pub(super) fn not_below_zero(&self, zero_allowed: bool) -> Self {
        let outside = |end: &B| end.is_negative() || (end.is_zero() && !zero_allowed);
        if outside(&self.hi) {
            return Self::undefined(self.precision());
        }
        let defined = if outside(&self.lo) { self.defined.min(Defined::Perhaps) } else { self.defined };
        Self { lo: self.lo.clone().greater(self.lo.int(0)).abs(), hi: self.hi.clone().abs(), defined }
    }

    pub fn sqrt(&self) -> Self {
        self.not_below_zero(true).increasing(B::root)
    }

    pub fn exp(&self) -> Self {
        self.increasing(B::exponential)
    }

    pub fn ln(&self) -> Self {
        self.not_below_zero(false).increasing(B::logarithm)
    }

    pub fn log2(&self) -> Self {
        self.not_below_zero(false).increasing(B::binary_logarithm)
    }

    pub fn floor(&self) -> Self {
        self.increasing(|end, _| end.clone().floor())
    }

    pub fn ceil(&self) -> Self {
        self.increasing(|end, _| end.clone().ceil())
    }

    pub fn abs(&self) -> Self {
        let (a, b) = (self.lo.clone().abs(), self.hi.clone().abs());
        let lo = if self.contains_zero() { a.int(0) } else { a.clone().lesser(b.clone()) };
        Self { lo, hi: a.greater(b), defined: self.defined }
    }

    pub fn min(&self, other: &Self) -> Self {
        self.joined(other, || {
            Self::new(self.lo.clone().lesser(other.lo.clone()), self.hi.clone().lesser(other.hi.clone()))
        })
    }

    pub fn max(&self, other: &Self) -> Self {
        self.neg().min(&other.neg()).neg()
    }
}
