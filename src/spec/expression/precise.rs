//! Evaluation that stays exact while it can, and then encloses in MPFR.

use std::cmp::Ordering;

use rug::{Float, Rational};

use super::{Arithmetic, Binary, Intervals, Inverse, Literal, Relation, Truth, Unary, exact};
use crate::scalar::enclosure::Enclosure;
use crate::scalar::{Precision, decimal};

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Exact(Rational),
    Enclosed(Enclosure<Float>),
}

impl From<Enclosure<Float>> for Value {
    fn from(enclosure: Enclosure<Float>) -> Self {
        let exact = enclosure.is_point().then(|| exact::of_float(&enclosure.lo)).flatten();
        exact.map_or(Self::Enclosed(enclosure), Self::Exact)
    }
}

impl Value {
    /// Decimal text: all the digits if they end, and otherwise up to 40 that are certain.
    pub fn to_decimal(&self) -> String {
        const DIGITS: usize = 40;
        match self {
            Self::Exact(exact) => decimal::format_exact(exact)
                .unwrap_or_else(|| decimal::format(&Float::with_val(256, exact), Some(DIGITS))),
            Self::Enclosed(enclosure) if !enclosure.is_bounded() => "undefined".into(),
            Self::Enclosed(enclosure) if enclosure.contains_zero() => "0".into(),
            Self::Enclosed(enclosure) => {
                let middle = enclosure.middle();
                let exponent = |value: &Float| value.get_exp().map_or(-1e9, f64::from);
                let certain = (exponent(&middle) - exponent(&enclosure.width())) * std::f64::consts::LOG10_2;
                decimal::format(&middle, Some((certain as usize).clamp(2, DIGITS)))
            }
        }
    }
}

/// Exact rationals, and enclosures with this many bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Precise {
    pub bits: u32,
}

impl Relation {
    /// Whether the relation holds when the left side is in this order to the right.
    pub fn allows(self, order: Ordering) -> bool {
        match self {
            Self::AtMost => order.is_le(),
            Self::Below => order.is_lt(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
        }
    }
}

impl Precise {
    pub const fn at(bits: u32) -> Self {
        Self { bits }
    }

    fn intervals(&self) -> Intervals<Float> {
        Intervals::new(Precision::of_bits(self.bits))
    }

    pub fn enclose(&self, value: &Value) -> Enclosure<Float> {
        let precision = Precision::of_bits(self.bits);
        match value {
            Value::Exact(exact) => Enclosure::of_rational(exact, precision),
            Value::Enclosed(enclosure) if enclosure.precision() == precision => enclosure.clone(),
            Value::Enclosed(enclosure) => enclosure.converted(precision),
        }
    }
}

impl Arithmetic for Precise {
    type Value = Value;

    fn number(&self, literal: &Literal) -> Value {
        Value::Exact(literal.exact.clone())
    }

    fn double(&self, value: f64) -> Value {
        self.intervals().double(value).into()
    }

    fn pi(&self) -> Value {
        self.intervals().pi().into()
    }

    fn unary(&self, operation: Unary, x: &Value) -> Value {
        if let Value::Exact(x) = x
            && let Some(result) = exact::unary(operation, x)
        {
            return Value::Exact(result);
        }
        self.intervals().unary(operation, &self.enclose(x)).into()
    }

    fn binary(&self, operation: Binary, x: &Value, y: &Value) -> Value {
        if let (Value::Exact(x), Value::Exact(y)) = (x, y)
            && let Some(result) = exact::binary(operation, x, y)
        {
            return Value::Exact(result);
        }
        let (first, second) = (self.enclose(x), self.enclose(y));
        // A minimum or maximum is one of its operands, which may be exact.
        match (operation, Relation::AtMost.between(&first, &second)) {
            (Binary::Min, Truth::True) | (Binary::Max, Truth::False) => x.clone(),
            (Binary::Min, Truth::False) | (Binary::Max, Truth::True) => y.clone(),
            _ => self.intervals().binary(operation, &first, &second).into(),
        }
    }

    fn inverse(&self, function: &Inverse, x: &Value) -> Value {
        function.enclose(&self.enclose(x)).into()
    }

    fn decide(&self, relation: Relation, x: &Value, y: &Value) -> Truth {
        match (x, y) {
            (Value::Exact(x), Value::Exact(y)) => relation.allows(x.cmp(y)).into(),
            _ => relation.between(&self.enclose(x), &self.enclose(y)),
        }
    }

    fn whole(&self, x: &Value) -> Option<i64> {
        let Value::Exact(exact) = x else { return None };
        exact.is_integer().then(|| exact.numer().to_i64()).flatten()
    }

    fn between(&self, lower: &Literal, upper: &Literal) -> Value {
        self.intervals().between(lower, upper).into()
    }

    fn unknown(&self) -> Value {
        self.intervals().unknown().into()
    }
}
