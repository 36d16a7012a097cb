//! Expressions as a program with no care for rounding would evaluate them.

use rug::Float;

use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{Arithmetic, Binary, Inverse, Literal, Relation, Truth, Unary};

/// Plain f64, rounded to nearest. NaN is the undefined value, and infinities compare like numbers.
pub(super) struct Doubles;

fn is_count(n: f64) -> bool {
    n >= 0.0 && n.fract() == 0.0
}

fn factorial(n: f64) -> f64 {
    /// The first factorial that overflows.
    const TOO_LARGE: u32 = 171;
    if is_count(n) { (1..=TOO_LARGE.min(n as u32)).map(f64::from).product() } else { f64::NAN }
}

fn binomial(n: f64, k: f64) -> f64 {
    /// Each factor is at least 2, so this many overflow.
    const TOO_MANY: u32 = 1100;
    if !is_count(n) || k.fract() != 0.0 {
        return f64::NAN;
    }
    let k = k.min(n - k);
    let factors = (1..=TOO_MANY.min(k as u32)).map(f64::from);
    if k < 0.0 { 0.0 } else { factors.fold(1.0, |product, i| product * (n - k + i) / i) }
}

impl Arithmetic for Doubles {
    type Value = f64;

    fn number(&self, literal: &Literal) -> f64 {
        if literal.fast.is_point() {
            literal.fast.lo
        } else {
            Float::with_val(f64::MANTISSA_DIGITS, &literal.exact).to_f64()
        }
    }

    fn double(&self, value: f64) -> f64 {
        value
    }

    fn pi(&self) -> f64 {
        std::f64::consts::PI
    }

    fn unary(&self, operation: Unary, &x: &f64) -> f64 {
        match operation {
            Unary::Neg => -x,
            Unary::Sqrt => x.sqrt(),
            Unary::Ln => libm::log(x),
            Unary::Log2 => libm::log2(x),
            Unary::Exp => libm::exp(x),
            Unary::Abs => x.abs(),
            Unary::Floor => x.floor(),
            Unary::Ceil => x.ceil(),
            Unary::Sin => libm::sin(x),
            Unary::Cos => libm::cos(x),
            Unary::Tan => libm::tan(x),
            Unary::Atan => libm::atan(x),
            Unary::Erf => libm::erf(x),
            Unary::Erfc => libm::erfc(x),
            Unary::Factorial => factorial(x),
        }
    }

    fn binary(&self, operation: Binary, &x: &f64, &y: &f64) -> f64 {
        match operation {
            _ if x.is_nan() || y.is_nan() => f64::NAN,
            Binary::Add => x + y,
            Binary::Sub => x - y,
            Binary::Mul => x * y,
            Binary::Div => x / y,
            Binary::Pow => libm::pow(x, y),
            Binary::Min => x.min(y),
            Binary::Max => x.max(y),
            Binary::Binomial => binomial(x, y),
        }
    }

    fn inverse(&self, function: &Inverse, &x: &f64) -> f64 {
        if x > 0.0 && x.is_finite() { function.enclose(&Enclosure::point(x)).middle() } else { f64::NAN }
    }

    fn decide(&self, relation: Relation, x: &f64, y: &f64) -> Truth {
        x.partial_cmp(y).map_or(Truth::Undefined, |order| relation.allows(order).into())
    }

    fn whole(&self, x: &f64) -> Option<i64> {
        (x.fract() == 0.0 && x.abs() < i64::MAX as f64).then_some(*x as i64)
    }

    fn unknown(&self) -> f64 {
        f64::NAN
    }

    fn between(&self, lower: &Literal, _upper: &Literal) -> f64 {
        self.number(lower)
    }
}
