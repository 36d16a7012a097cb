//! Operations on rationals whose results are rational. These tell an exact tie from a near one.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{Binary, Unary};

/// Past this size a rational is not worth its cost, and an enclosure takes over.
const MOST_BITS: u64 = 1 << 17;

pub(super) fn bits(value: &Rational) -> u64 {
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

fn whole(value: &Rational) -> Option<&Integer> {
    value.is_integer().then(|| value.numer())
}

/// The number of factors, if a product of so many that are at most `n` is short enough.
fn few(factors: &Integer, n: &Rational) -> Option<u32> {
    factors.to_u32().filter(|count| u64::from(*count) * bits(n) <= MOST_BITS)
}

fn factorial(n: &Rational) -> Option<Rational> {
    Some(Integer::from(Integer::factorial(few(whole(n)?, n)?)).into())
}

fn binomial(n: &Rational, k: &Rational) -> Option<Rational> {
    let (all, chosen) = (whole(n).filter(|n| **n >= 0)?, whole(k)?);
    let fewer = Integer::from(all - chosen).min(chosen.clone());
    Some(if fewer < 0 { Rational::new() } else { all.clone().binomial(few(&fewer, n)?).into() })
}

/// `None` when the result is irrational, undefined or too long.
pub(super) fn unary(operation: Unary, x: &Rational) -> Option<Rational> {
    match operation {
        Unary::Neg => Some(-x.clone()),
        Unary::Abs => Some(x.clone().abs()),
        Unary::Floor => Some(x.clone().floor()),
        Unary::Ceil => Some(x.clone().ceil()),
        Unary::Sqrt => root(x, 2),
        Unary::Factorial => factorial(x),
        // Where these are rational, MPFR's enclosure is a single point.
        Unary::Ln | Unary::Log2 | Unary::Exp => None,
        Unary::Sin | Unary::Cos | Unary::Tan | Unary::Atan | Unary::Erf | Unary::Erfc => None,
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
        Binary::Binomial => binomial(x, y),
    };
    result.filter(|result| bits(result) <= MOST_BITS)
}

/// The rational that a float is, unless its exponent is extreme.
pub(super) fn of_float(value: &rug::Float) -> Option<Rational> {
    let modest = u64::from(value.get_exp().unwrap_or(0).unsigned_abs()) <= MOST_BITS;
    modest.then(|| value.to_rational()).flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_exact_where_they_are_defined_and_short() {
        let number = |text: &str| text.parse::<Rational>().unwrap();
        let factorial = |n| unary(Unary::Factorial, &number(n));
        assert_eq!(factorial("25"), Some(number("15511210043330985984000000")));
        assert_eq!(factorial("0"), Some(number("1")));
        assert_eq!(["-1", "1/2", "1000000000"].map(factorial), [None, None, None]);
        let binomial = |(n, k)| binary(Binary::Binomial, &number(n), &number(k));
        assert_eq!(binomial(("52", "5")), Some(number("2598960")));
        assert_eq!(binomial(("1000000000000", "999999999998")), Some(number("499999999999500000000000")));
        assert_eq!([("3", "4"), ("3", "-1")].map(binomial), [Some(number("0")), Some(number("0"))]);
        assert_eq!([("-1", "1"), ("3", "1/2"), ("1000000000", "5000000")].map(binomial), [None, None, None]);
    }
}
