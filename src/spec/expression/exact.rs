//! Operations on rationals whose results are rational. These tell an exact tie from a near one.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{Binary, Unary};

/// Past this size a rational is not worth its cost, and an enclosure takes over.
const MOST_BITS: u64 = 1 << 17;

fn bits(value: &Rational) -> u64 {
    u64::from(value.numer().significant_bits().max(value.denom().significant_bits()))
}

fn root(value: &Rational, degree: u32) -> Option<Rational> {
    let whole_root = |part: &Integer| {
        let (root, remainder) = part.clone().root_rem(Integer::new(), degree);
        (remainder == 0).then_some(root)
    };
    if *value < 0 || degree > 1024 {
        return None;
    }
    Some(Rational::from((whole_root(value.numer())?, whole_root(value.denom())?)))
}

fn power(base: &Rational, exponent: &Rational) -> Option<Rational> {
    let times = exponent.numer().to_i32()?;
    if bits(base) * u64::from(times.unsigned_abs()) > MOST_BITS || (*base == 0 && times < 0) {
        return None;
    }
    let base = if exponent.is_integer() { base.clone() } else { root(base, exponent.denom().to_u32()?)? };
    Some(base.pow(times))
}

/// `None` when the result is irrational, undefined or too long.
pub(super) fn unary(operation: Unary, x: &Rational) -> Option<Rational> {
    match operation {
        Unary::Neg => Some(-x.clone()),
        Unary::Abs => Some(x.clone().abs()),
        Unary::Floor => Some(x.clone().floor()),
        Unary::Ceil => Some(x.clone().ceil()),
        Unary::Sqrt => root(x, 2),
        // Where these are rational, MPFR's enclosure is a single point.
        Unary::Ln | Unary::Log2 | Unary::Exp => None,
    }
}

/// `None` when the result is irrational, undefined or too long.
pub(super) fn binary(operation: Binary, x: &Rational, y: &Rational) -> Option<Rational> {
    let result = match operation {
        Binary::Add => Some(x.clone() + y),
        Binary::Sub => Some(x.clone() - y),
        Binary::Mul => Some(x.clone() * y),
        Binary::Div => (*y != 0).then(|| x.clone() / y),
        Binary::Pow => power(x, y),
        Binary::Min => Some(x.min(y).clone()),
        Binary::Max => Some(x.max(y).clone()),
    };
    result.filter(|result| bits(result) <= MOST_BITS)
}

/// The rational that a float is, unless its exponent is extreme.
pub(super) fn of_float(value: &rug::Float) -> Option<Rational> {
    let modest = u64::from(value.get_exp().unwrap_or(0).unsigned_abs()) <= MOST_BITS;
    modest.then(|| value.to_rational()).flatten()
}
