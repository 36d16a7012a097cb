//! Compiled expressions, and their evaluation in any arithmetic.

use std::sync::Arc;

use rug::Rational;

use super::{Inverse, Relation, Truth};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::lemma::{Program, Term};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Number(Arc<Literal>),
    Pi,
    Slot(usize),
    Unary(Unary, Box<Expr>),
    Binary(Binary, Box<Expr>, Box<Expr>),
    Inverse(Arc<Inverse>, Box<Expr>),
    /// A number that takes sums, sequences, branches or vectors to write.
    Term(Arc<Program<Term>>),
}

/// An exact number, with its enclosure in doubles worked out once.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Literal {
    pub exact: Rational,
    pub fast: Enclosure<f64>,
}

impl From<Rational> for Literal {
    fn from(exact: Rational) -> Self {
        Self { fast: Enclosure::of_rational(&exact, Precision::F64), exact }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Neg,
    Sqrt,
    Ln,
    Log2,
    Exp,
    Abs,
    Floor,
    Ceil,
    Sin,
    Cos,
    Tan,
    Atan,
    Erf,
    Erfc,
    Factorial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    Binomial,
}

/// A meaning for each node of an expression.
pub(crate) trait Arithmetic {
    type Value: Clone;

    fn number(&self, literal: &Literal) -> Self::Value;
    fn double(&self, value: f64) -> Self::Value;
    fn pi(&self) -> Self::Value;
    fn unary(&self, operation: Unary, x: &Self::Value) -> Self::Value;
    fn binary(&self, operation: Binary, x: &Self::Value, y: &Self::Value) -> Self::Value;
    fn inverse(&self, function: &Inverse, x: &Self::Value) -> Self::Value;
    /// What is certain about a comparison.
    fn decide(&self, relation: Relation, x: &Self::Value, y: &Self::Value) -> Truth;
    /// The whole number that a value certainly is.
    fn whole(&self, x: &Self::Value) -> Option<i64>;
    /// A value of which nothing is known, not even that it exists.
    fn unknown(&self) -> Self::Value;
    /// A value of which it is known only that it lies between two numbers.
    fn between(&self, _lower: &Literal, _upper: &Literal) -> Self::Value {
        self.unknown()
    }
}

impl Expr {
    /// `slots` holds a value for every slot that the expression reads.
    pub fn evaluate<A: Arithmetic>(&self, arithmetic: &A, slots: &[A::Value]) -> A::Value {
        let of = |part: &Self| part.evaluate(arithmetic, slots);
        match self {
            Self::Number(literal) => arithmetic.number(literal),
            Self::Pi => arithmetic.pi(),
            Self::Slot(slot) => slots[*slot].clone(),
            Self::Unary(operation, x) => arithmetic.unary(*operation, &of(x)),
            Self::Binary(operation, x, y) => arithmetic.binary(*operation, &of(x), &of(y)),
            Self::Inverse(function, x) => arithmetic.inverse(function, &of(x)),
            Self::Term(program) => program.evaluate(arithmetic, slots),
        }
    }

    pub fn visit_slots(&self, visit: &mut impl FnMut(usize)) {
        match self {
            Self::Number(_) | Self::Pi => {}
            Self::Slot(slot) => visit(*slot),
            Self::Term(program) => program.uses.slots.iter().for_each(|slot| visit(*slot)),
            Self::Unary(_, x) | Self::Inverse(_, x) => x.visit_slots(visit),
            Self::Binary(_, x, y) => {
                x.visit_slots(visit);
                y.visit_slots(visit);
            }
        }
    }

    /// Whether it reads a slot that passes `test`.
    pub fn reads(&self, test: impl Fn(usize) -> bool) -> bool {
        let mut found = false;
        self.visit_slots(&mut |slot| found |= test(slot));
        found
    }

    pub fn is_constant(&self) -> bool {
        !self.reads(|_| true)
    }
}
