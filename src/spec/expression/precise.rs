//! Evaluation that stays exact while it can, and then encloses in MPFR.

use rug::{Float, Rational};

use super::{Arithmetic, Binary, Comparison, Intervals, Inverse, Literal, Relation, Truth, Unary, exact};
use crate::scalar::enclosure::{Defined, Enclosure};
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

/// One rung on the ladder of precisions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Precise {
    pub bits: u32,
    /// On the last rung: values that agree to this many bits are tied.
    pub tie_bits: Option<u32>,
}

impl Precise {
    /// The last rung of the usual ladder.
    pub const TOP: Self = Self { bits: 4096, tie_bits: Some(1024) };

    pub fn at(bits: u32) -> Self {
        Self { bits, tie_bits: None }
    }

    /// Rising precisions, from at least `least` bits to at least 4096.
    pub fn ladder(least: u32) -> impl Iterator<Item = Self> {
        let lower = [128, 512].into_iter().filter(move |&bits| bits >= least).map(Self::at);
        lower.chain([Self { bits: Self::TOP.bits.max(least), ..Self::TOP }])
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

    /// The comparison's truth given its sides' values, and whether it took the rule for ties to settle it.
    ///
    /// A tie satisfies `<=` and `==`. It leaves `<` open, since only an exact tie breaks that.
    pub fn compare(&self, comparison: &Comparison, x: &Value, y: &Value) -> (Truth, bool) {
        let Comparison { left, relation, right } = comparison;
        if let (Value::Exact(x), Value::Exact(y)) = (x, y) {
            let holds = match relation {
                Relation::AtMost => x <= y,
                Relation::Below => x < y,
                Relation::Equal => x == y,
                Relation::Unequal => x != y,
            };
            return (holds.into(), false);
        }
        let (x, y) = (self.enclose(x), self.enclose(y));
        match relation.between(&x, &y) {
            Truth::Open if left == right && x.defined == Defined::Everywhere => {
                (relation.allows_tie().into(), false)
            }
            Truth::Open if relation.allows_tie() && self.is_sharp(&x) && self.is_sharp(&y) => {
                (Truth::True, true)
            }
            truth => (truth, false),
        }
    }

    /// Whether an enclosure is narrow enough for a tie. A wide one has only lost its digits.
    fn is_sharp(&self, value: &Enclosure<Float>) -> bool {
        let size = value.abs().lo.max(&Float::with_val(self.bits, 1));
        self.tie_bits.is_some_and(|bits| value.is_bounded() && value.width() <= size >> bits)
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
        let mut x = self.enclose(x);
        // An argument that ties with 0 satisfies the square root's `>= 0`.
        if operation == Unary::Sqrt && x.contains_zero() && self.is_sharp(&x) {
            x = x.abs();
        }
        self.intervals().unary(operation, &x).into()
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
            (Value::Exact(x), Value::Exact(y)) => match relation {
                Relation::AtMost => x <= y,
                Relation::Below => x < y,
                Relation::Equal => x == y,
                Relation::Unequal => x != y,
            }
            .into(),
            _ => relation.between(&self.enclose(x), &self.enclose(y)),
        }
    }

    fn whole(&self, x: &Value) -> Option<i64> {
        let Value::Exact(exact) = x else { return None };
        exact.is_integer().then(|| exact.numer().to_i64()).flatten()
    }

    fn unknown(&self) -> Value {
        self.intervals().unknown().into()
    }
}
