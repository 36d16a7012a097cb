//! The four operations on enclosures.

use super::Side::{Above, Below};
use super::{Bound, Defined, Enclosure};

impl<B: Bound> Enclosure<B> {
    pub fn neg(&self) -> Self {
        Self { lo: -self.hi.clone(), hi: -self.lo.clone(), defined: self.defined }
    }

    pub fn add(&self, other: &Self) -> Self {
        self.joined(other, || Self::new(self.lo.sum(&other.lo, Below), self.hi.sum(&other.hi, Above)))
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    pub fn mul(&self, other: &Self) -> Self {
        let (a, b, c, d) = (&self.lo, &self.hi, &other.lo, &other.hi);
        self.joined(other, || {
            if !a.is_negative() && !c.is_negative() {
                return Self::new(a.product(c, Below), b.product(d, Above));
            }
            let corners = |side| [(a, c), (a, d), (b, c), (b, d)].map(|(x, y)| x.product(y, side));
            let ([p, q, r, s], [t, u, v, w]) = (corners(Below), corners(Above));
            Self::new(p.lesser(q).lesser(r).lesser(s), t.greater(u).greater(v).greater(w))
        })
    }

    pub fn div(&self, other: &Self) -> Self {
        let precision = self.precision();
        let defined = if other.contains_zero() { Defined::Perhaps } else { Defined::Everywhere };
        self.joined(other, || match (other.lo.is_negative(), other.hi.is_positive()) {
            (false, false) => Self::undefined(precision),
            (false, true) => self.over_positive(other),
            (true, false) => self.neg().over_positive(&other.neg()),
            (true, true) if self.lo.is_zero() && self.hi.is_zero() => self.clone(),
            (true, true) => Self::entire(precision),
        })
        .at_most(defined)
    }

    /// Divides by the positive part of [c, d], where c ≥ 0.
    fn over_positive(&self, divisor: &Self) -> Self {
        // −0 would give an infinity of the wrong sign.
        let (c, d) = (&divisor.lo.clone().abs(), &divisor.hi);
        Self::new(
            self.lo.quotient(if self.lo.is_negative() { c } else { d }, Below),
            self.hi.quotient(if self.hi.is_positive() { c } else { d }, Above),
        )
    }
}
