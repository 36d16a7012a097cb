//! Coefficients that stay exact rationals while they can, and are otherwise enclosed.
//!
//! A Taylor form needs them where the two sides of a claim touch: its first coefficients must then
//! be exactly 0, which no rounded interval shows.

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::polynomial::bits;
use super::{Form, Function, Meter, Operator, Term, enclose};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;

/// Coq is slow to reduce a longer fraction.
const MOST_BITS: u64 = 2048;
/// What an elementary function costs, beside a product.
const PRODUCTS_IN_A_FUNCTION: u64 = 16;

#[derive(Clone, Debug)]
pub(super) enum Coefficient {
    Exact(Rational),
    Enclosed(Enclosure<Float>),
}

impl Coefficient {
    pub fn exact(value: impl Into<Rational>) -> Self {
        Self::Exact(value.into())
    }

    fn is(&self, value: i32) -> bool {
        matches!(self, Self::Exact(own) if *own == value)
    }
}

fn exact_root(value: &Rational) -> Option<Rational> {
    let root = |part: &Integer| part.is_perfect_square().then(|| part.clone().sqrt());
    Some((root(value.numer())?, root(value.denom())?).into())
}

/// The exact result of a function, where it is known to be rational.
fn exact_unary(function: Function, a: &Rational) -> Option<Rational> {
    let only_at = |argument: i32, result: i32| (*a == argument).then(|| result.into());
    match function {
        Function::Neg => Some(-a.clone()),
        Function::Whole(n) => Some(a.clone().pow(n)),
        Function::Sqrt => exact_root(a),
        Function::Ln => only_at(1, 0),
        Function::Exp | Function::Cos | Function::Erfc => only_at(0, 1),
        Function::Sin | Function::Atan | Function::Erf => only_at(0, 0),
        Function::Abs | Function::Factorial => None,
    }
}

fn exact_binary(operator: Operator, a: &Rational, b: &Rational) -> Option<Rational> {
    match operator {
        Operator::Add => Some((a + b).into()),
        Operator::Sub => Some((a - b).into()),
        Operator::Mul => Some((a * b).into()),
        Operator::Div if *b != 0 => Some((a / b).into()),
        _ => None,
    }
}

/// The operand that is the result, where the other is a 0 or a 1 that leaves no work.
fn shortcut<'a>(operator: Operator, a: &'a Coefficient, b: &'a Coefficient) -> Option<&'a Coefficient> {
    match operator {
        Operator::Add if a.is(0) => Some(b),
        Operator::Add if b.is(0) => Some(a),
        Operator::Mul if a.is(0) || b.is(1) => Some(a),
        Operator::Mul if b.is(0) || a.is(1) => Some(b),
        Operator::Div if a.is(0) => Some(a),
        _ => None,
    }
}

/// Arithmetic on coefficients. `None` means that the budget ran out or that a fraction grew too long.
pub(super) struct Coefficients<'a> {
    pub precision: Precision,
    pub meter: &'a Meter,
}

impl Coefficients<'_> {
    pub fn interval(&self, a: &Coefficient) -> Enclosure<Float> {
        match a {
            Coefficient::Exact(value) => Enclosure::of_rational(value, self.precision),
            Coefficient::Enclosed(enclosure) => enclosure.clone(),
        }
    }

    fn spend(&self, products: u64) -> Option<()> {
        self.meter.spend(products * u64::from(self.precision.bits().div_ceil(256)))
    }

    pub fn unary(&self, function: Function, a: &Coefficient) -> Option<Coefficient> {
        if let Coefficient::Exact(a) = a {
            if matches!(function, Function::Whole(n) if bits(a) * u64::from(n) > MOST_BITS) {
                return None;
            }
            if let Some(result) = exact_unary(function, a) {
                return Some(Coefficient::Exact(result));
            }
        }
        self.spend(if matches!(function, Function::Neg | Function::Whole(_)) {
            1
        } else {
            PRODUCTS_IN_A_FUNCTION
        })?;
        Some(Coefficient::Enclosed(enclose::unary(function, &self.interval(a))))
    }

    pub fn binary(&self, operator: Operator, a: &Coefficient, b: &Coefficient) -> Option<Coefficient> {
        if let Some(result) = shortcut(operator, a, b) {
            return Some(result.clone());
        }
        self.spend(1)?;
        if let (Coefficient::Exact(a), Coefficient::Exact(b)) = (a, b)
            && let Some(result) = exact_binary(operator, a, b)
        {
            return (bits(&result) <= MOST_BITS).then_some(Coefficient::Exact(result));
        }
        Some(Coefficient::Enclosed(enclose::binary(operator, &self.interval(a), &self.interval(b))))
    }

    /// The value of a term, where variable `x` is `values[x]`.
    pub fn evaluate(&self, term: &Term, values: &[&Coefficient]) -> Option<Coefficient> {
        let of = |part| self.evaluate(part, values);
        match term.form() {
            Form::Number(value) => Some(Coefficient::exact(value)),
            Form::Variable(x) => Some(values[*x].clone()),
            Form::Pi => Some(Coefficient::Enclosed(Enclosure::pi(self.precision))),
            Form::Unary(function, a) => self.unary(*function, &of(a)?),
            Form::Binary(operator, a, b) => self.binary(*operator, &of(a)?, &of(b)?),
        }
    }
}
