//! The language's operations, recorded in a trace.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Id, Obstacle, Operation, Trace};
use crate::spec::expression::{Arithmetic, Binary, Inverse, Literal, Precise, Truth, Unary, Value};
use crate::spec::lemma::{Model, Norm, Proposition, Step, Stop};

const COORDINATES: Stop = Stop::Outside("it speaks of coordinates");

pub(super) struct Symbols<'a> {
    pub trace: Trace,
    /// The name of each slot.
    pub names: &'a [String],
    /// The place in the trace of the function in each slot.
    pub functions: BTreeMap<usize, usize>,
}

pub(super) fn obstacle(stop: Stop) -> Obstacle {
    match stop {
        Stop::Outside(obstacle) => obstacle,
        Stop::TooLong => "its expressions are too long",
        _ => "a part of it is undefined, or cannot be decided",
    }
}

/// What is certain about a proposition from its comparisons of constants alone.
pub(super) fn truth(trace: &Trace, proposition: &Proposition<Id>) -> Truth {
    match proposition {
        Proposition::Compare(a, relation, b) => match (trace.value(*a), trace.value(*b)) {
            (Ok(a), Ok(b)) => Precise::at(512).decide(*relation, a, b),
            _ => Truth::Open,
        },
        Proposition::All(parts) => Truth::all(parts.iter().map(|part| truth(trace, part))),
        Proposition::Any(parts) => Truth::any(parts.iter().map(|part| truth(trace, part))),
        Proposition::Stopped(_) => Truth::Open,
    }
}

impl Symbols<'_> {
    fn apply(&mut self, operation: Operation) -> Step<Id> {
        Ok(self.trace.apply(operation))
    }

    fn function(&self, slot: usize) -> Step<usize> {
        self.functions.get(&slot).copied().ok_or(Stop::Undefined)
    }

    fn is_number(&self, id: Id, value: i32) -> bool {
        matches!(self.trace.operation(id), Operation::Number(exact) if *exact == value)
    }
}

impl Model for Symbols<'_> {
    type Number = Id;
    type Vector = Id;

    fn number(&mut self, literal: &Literal) -> Id {
        self.trace.number(&literal.exact)
    }

    fn pi(&mut self) -> Id {
        self.trace.apply(Operation::Pi)
    }

    fn unary(&mut self, operation: Unary, x: &Id) -> Step<Id> {
        self.apply(Operation::Unary(operation, *x))
    }

    fn binary(&mut self, operation: Binary, x: &Id, y: &Id) -> Step<Id> {
        self.apply(Operation::Binary(operation, *x, *y))
    }

    fn inverse(&mut self, function: &Arc<Inverse>, x: &Id) -> Step<Id> {
        let value = self.trace.value(*x).map(|x| Precise::at(512).inverse(function, x));
        Ok(self.trace.foreign(value))
    }

    fn whole(&mut self, x: &Id) -> Step<i64> {
        let value: &Value = self.trace.value(*x).map_err(Stop::Outside)?;
        Precise::at(512).whole(value).ok_or(Stop::Open)
    }

    fn holds(&mut self, proposition: &Proposition<Id>) -> Step<bool> {
        match truth(&self.trace, proposition) {
            Truth::True => Ok(true),
            Truth::False => Ok(false),
            _ => Err(Stop::Outside("an `if`, an index or a step size in it depends on vectors")),
        }
    }

    fn named_number(&mut self, x: Id, name: &dyn Fn() -> String) -> Id {
        self.trace.apply(Operation::Named(name(), x))
    }

    fn named_vector(&mut self, x: Id, name: &dyn Fn() -> String) -> Id {
        self.named_number(x, name)
    }

    fn zero(&mut self) -> Step<Id> {
        self.apply(Operation::Zero)
    }

    fn vector(&mut self, slot: usize) -> Step<Id> {
        self.apply(Operation::Vector(self.names[slot].clone()))
    }

    fn member(&mut self, frame: usize, index: u64) -> Step<Id> {
        self.apply(Operation::Member(self.names[frame].clone(), index as usize))
    }

    fn entry(&mut self, _: &Id, _: u64) -> Step<Id> {
        Err(COORDINATES)
    }

    /// Differences, negatives and quotients arrive as sums and multiples. They are recorded as they were written.
    fn add(&mut self, x: &Id, y: &Id) -> Step<Id> {
        self.apply(match *self.trace.operation(*y) {
            Operation::Unary(Unary::Neg, y) => Operation::Binary(Binary::Sub, *x, y),
            _ => Operation::Binary(Binary::Add, *x, *y),
        })
    }

    fn scale(&mut self, factor: &Id, x: &Id) -> Step<Id> {
        self.apply(match *self.trace.operation(*factor) {
            _ if self.is_number(*factor, -1) => Operation::Unary(Unary::Neg, *x),
            Operation::Binary(Binary::Div, one, by) if self.is_number(one, 1) => {
                Operation::Binary(Binary::Div, *x, by)
            }
            _ => Operation::Binary(Binary::Mul, *factor, *x),
        })
    }

    fn dot(&mut self, x: &Id, y: &Id) -> Step<Id> {
        self.apply(Operation::Dot(*x, *y))
    }

    fn norm(&mut self, norm: Norm, x: &Id) -> Step<Id> {
        if norm == Norm::Euclidean { self.apply(Operation::Norm(*x)) } else { Err(COORDINATES) }
    }

    fn value(&mut self, function: usize, x: &Id) -> Step<Id> {
        self.apply(Operation::Value(self.function(function)?, *x))
    }

    fn grad(&mut self, function: usize, x: &Id) -> Step<Id> {
        self.apply(Operation::Gradient(self.function(function)?, *x))
    }

    fn argmin(&mut self, function: usize) -> Step<Id> {
        self.apply(Operation::Minimiser(self.function(function)?))
    }

    fn prox(&mut self, function: usize, step: &Id, x: &Id) -> Step<Id> {
        self.apply(Operation::Prox(self.function(function)?, *step, *x))
    }
}
