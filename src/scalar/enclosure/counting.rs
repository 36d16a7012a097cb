//! Factorials and binomial coefficients. Both are defined at whole numbers only.

use rug::{Float, Integer};

use super::Side::{Above, Below};
use super::{Bound, Defined, Enclosure, Side};
use crate::scalar::Precision;

/// A product is multiplied out if it has at most this many bits. A longer one goes through ln Γ.
const MOST_PRODUCT_BITS: u64 = 1 << 15;
/// Nothing is worked out for an argument above 2 to this power.
const MOST_ARGUMENT_BITS: u32 = 1 << 13;
/// Beyond an argument's own bits, what ln n! needs so that its exponential loses no digit.
const GUARD_BITS: u32 = 32;

/// The number of factors, if a product of so many that are at most `n` is short.
fn few(factors: &Integer, n: &Integer) -> Option<u32> {
    factors.to_u32().filter(|count| u64::from(*count) * u64::from(n.significant_bits()) <= MOST_PRODUCT_BITS)
}

fn ln_factorial(n: &Integer, bits: u32, side: Side) -> Float {
    let bits = bits + n.significant_bits() + GUARD_BITS;
    match few(n, n) {
        Some(n) => {
            Float::with_val_round(bits, Integer::from(Integer::factorial(n)), side.round()).0.logarithm(side)
        }
        None => {
            let mut value = Float::with_val(bits, n) + 1u32;
            value.ln_gamma_round(side.round());
            value
        }
    }
}

fn of_integer<B: Bound>(value: Integer, precision: Precision, side: Side) -> B {
    B::narrowed(Float::with_val_round(precision.bits(), value, side.round()).0, side)
}

fn of_logarithm<B: Bound>(logarithm: &Float, precision: Precision, side: Side) -> B {
    B::narrowed(Float::with_val_round(precision.bits(), logarithm.exp_ref(), side.round()).0, side)
}

/// A whole end as an integer, unless it is huge.
fn modest<B: Bound>(end: &B) -> Option<Integer> {
    let end = end.to_float();
    (*end.as_abs() <= Float::with_val(2, 1) << MOST_ARGUMENT_BITS).then(|| end.to_integer())?
}

/// A bound on n!, for a whole n ≥ 0.
fn factorial<B: Bound>(n: &B, side: Side) -> B {
    let precision = n.precision();
    let Some(whole) = modest(n) else {
        return if side == Below { n.exponential(Below) } else { B::infinity(precision) };
    };
    match few(&whole, &whole) {
        Some(n) => of_integer(Integer::factorial(n).into(), precision, side),
        None => of_logarithm(&ln_factorial(&whole, precision.bits(), side), precision, side),
    }
}

/// A bound on the number of ways to choose k of n, for a whole k and a whole n ≥ 0.
fn binomial<B: Bound>(n: &B, k: &B, side: Side) -> B {
    let precision = n.precision();
    if k.is_negative() || k > n {
        return n.int(0);
    }
    let Some((n, k)) = modest(n).zip(modest(k)) else {
        return if side == Below || k.is_zero() { n.int(1) } else { B::infinity(precision) };
    };
    let rest = Integer::from(&n - &k);
    if let Some(k) = few((&k).min(&rest), &n) {
        return of_integer(n.binomial(k), precision, side);
    }
    let less = |sum: Float, part| sum.sum(&-ln_factorial(part, precision.bits(), side.opposite()), side);
    of_logarithm(
        &[&k, &rest].into_iter().fold(ln_factorial(&n, precision.bits(), side), less),
        precision,
        side,
    )
}

impl<B: Bound> Enclosure<B> {
    /// Cuts the ends back to whole numbers, for a function that is defined only at those.
    fn whole_numbers(&self) -> Self {
        let (lo, hi) = (self.lo.clone().ceil(), self.hi.clone().floor());
        if lo > hi {
            return Self::undefined(self.precision());
        }
        Self {
            lo,
            hi,
            defined: if self.lo == self.hi { self.defined } else { self.defined.min(Defined::Perhaps) },
        }
    }

    /// n!, for a whole n ≥ 0.
    pub fn factorial(&self) -> Self {
        self.whole_numbers().not_below_zero(true).increasing(factorial)
    }

    /// The number of ways to choose k of n, for a whole k and a whole n ≥ 0. It is 0 unless 0 ≤ k ≤ n.
    pub fn binomial(&self, k: &Self) -> Self {
        let (n, k) = (self.whole_numbers().not_below_zero(true), k.whole_numbers());
        n.joined(&k, || {
            // It rises with n, and falls as k moves away from n/2.
            let peak = n.hi.clone().times_pow2(-1).floor().greater(k.lo.clone()).lesser(k.hi.clone());
            let least = binomial(&n.lo, &k.lo, Below).lesser(binomial(&n.lo, &k.hi, Below));
            Self::new(least, binomial(&n.hi, &peak, Above))
        })
    }
}
