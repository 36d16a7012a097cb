//! Powers of enclosures.

use super::Side::{Above, Below};
use super::{Bound, Defined, Enclosure, Side};

impl<B: Bound> Enclosure<B> {
    /// xʸ, where a negative x has only whole powers and 0⁰ = 1.
    pub fn pow(&self, exponent: &Self) -> Self {
        self.joined(exponent, || {
            let holds_integer = exponent.lo.clone().ceil() <= exponent.hi;
            if holds_integer && exponent.lo == exponent.hi {
                self.whole_power(&exponent.lo)
            } else if holds_integer
                && (self.lo.is_negative() || self.hi.is_zero() && exponent.contains_zero())
            {
                Self::entire(self.precision()).at_most(Defined::Perhaps)
            } else {
                self.real_power(exponent)
            }
        })
    }

    /// IEEE 1788's `pown`.
    pub(super) fn whole_power(&self, n: &B) -> Self {
        let precision = self.precision();
        if n.is_zero() {
            return self.joined(self, || Self::integer(1, precision));
        }
        let of = |base: &Self| base.real_power(&Self::point(n.clone()));
        let half = n.clone().times_pow2(-1);
        if half.clone().floor() == half {
            return of(&self.abs());
        }
        match (self.lo.is_negative(), self.hi.is_positive()) {
            (false, _) => of(self),
            (true, false) => of(&self.neg()).neg(),
            (true, true) if n.is_negative() => {
                Self::entire(precision).at_most(self.defined.min(Defined::Perhaps))
            }
            (true, true) => {
                self.joined(self, || Self::new(-(-self.lo.clone()).power(n, Above), self.hi.power(n, Above)))
            }
        }
    }

    /// IEEE 1788's `pow`: defined for x > 0, and for x = 0 with y > 0.
    pub(super) fn real_power(&self, exponent: &Self) -> Self {
        let base = self.not_below_zero(exponent.hi.is_positive());
        let doubtful = base.lo.is_zero() && !exponent.lo.is_positive();
        let power = base.joined(exponent, || {
            if base.hi.is_zero() {
                return base.clone();
            }
            Self::new(base.extreme_power(exponent, Below), base.extreme_power(exponent, Above))
        });
        power.at_most(if doubtful { Defined::Perhaps } else { Defined::Everywhere })
    }

    /// y·ln x is bilinear, so the extreme is at a corner, and signs say which.
    fn extreme_power(&self, exponent: &Self, side: Side) -> B {
        let one = self.lo.int(1);
        let at =
            |x: &B| x.power(if (*x >= one) == (side == Above) { &exponent.hi } else { &exponent.lo }, side);
        let (toward, away) = if side == Above { (&self.hi, &self.lo) } else { (&self.lo, &self.hi) };
        match (exponent.lo.is_negative(), exponent.hi.is_positive(), side) {
            (false, ..) => at(toward),
            (true, false, _) => at(away),
            (true, true, Below) => at(toward).lesser(at(away)),
            (true, true, Above) => at(toward).greater(at(away)),
        }
    }
}
