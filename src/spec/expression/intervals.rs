//! Evaluation in enclosures.

use std::marker::PhantomData;

use super::{Arithmetic, Binary, Inverse, Literal, Relation, Truth, Unary};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Defined, Enclosure};

/// Interval arithmetic with ends of type `B`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Intervals<B>(Precision, PhantomData<B>);

/// Interval arithmetic in doubles.
pub(crate) const FAST: Intervals<f64> = Intervals::new(Precision::F64);

impl<B> Intervals<B> {
    pub const fn new(precision: Precision) -> Self {
        Self(precision, PhantomData)
    }
}

impl<B: Bound> Arithmetic for Intervals<B> {
    type Value = Enclosure<B>;

    fn number(&self, literal: &Literal) -> Enclosure<B> {
        if self.0.is_f64() {
            Enclosure::new(B::lift(literal.fast.lo, self.0), B::lift(literal.fast.hi, self.0))
        } else {
            Enclosure::of_rational(&literal.exact, self.0)
        }
    }

    fn double(&self, value: f64) -> Enclosure<B> {
        Enclosure::point(B::lift(value, self.0))
    }

    fn pi(&self) -> Enclosure<B> {
        Enclosure::pi(self.0)
    }

    fn unary(&self, operation: Unary, x: &Enclosure<B>) -> Enclosure<B> {
        match operation {
            Unary::Neg => x.neg(),
            Unary::Sqrt => x.sqrt(),
            Unary::Ln => x.ln(),
            Unary::Log2 => x.log2(),
            Unary::Exp => x.exp(),
            Unary::Abs => x.abs(),
            Unary::Floor => x.floor(),
            Unary::Ceil => x.ceil(),
            Unary::Sin => x.sin(),
            Unary::Cos => x.cos(),
            Unary::Tan => x.tan(),
            Unary::Atan => x.atan(),
            Unary::Erf => x.erf(),
            Unary::Erfc => x.erfc(),
            Unary::Factorial => x.factorial(),
        }
    }

    fn binary(&self, operation: Binary, x: &Enclosure<B>, y: &Enclosure<B>) -> Enclosure<B> {
        match operation {
            Binary::Add => x.add(y),
            Binary::Sub => x.sub(y),
            Binary::Mul => x.mul(y),
            Binary::Div => x.div(y),
            Binary::Pow => x.pow(y),
            Binary::Min => x.min(y),
            Binary::Max => x.max(y),
            Binary::Binomial => x.binomial(y),
        }
    }

    fn inverse(&self, function: &Inverse, x: &Enclosure<B>) -> Enclosure<B> {
        function.enclose(x)
    }

    fn decide(&self, relation: Relation, x: &Enclosure<B>, y: &Enclosure<B>) -> Truth {
        relation.between(x, y)
    }

    fn whole(&self, x: &Enclosure<B>) -> Option<i64> {
        let whole = x.lo.to_f64() as i64;
        (x.is_point() && x.lo == B::from_int(whole, self.0) && whole.unsigned_abs() < 1 << 53)
            .then_some(whole)
    }

    fn between(&self, lower: &Literal, upper: &Literal) -> Enclosure<B> {
        Enclosure::new(self.number(lower).lo, self.number(upper).hi)
    }

    fn unknown(&self) -> Enclosure<B> {
        Enclosure::entire(self.0).at_most(Defined::Perhaps)
    }
}
