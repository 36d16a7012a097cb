//! Terms at one case: given vectors and functions, in any arithmetic.

use std::sync::Arc;

use super::vector::{Linear, Vector, settled};
use super::{Convex, Model, Norm, Object, Proposition, Runs, Step, Stop};
use crate::spec::expression::{Arithmetic, Binary, Inverse, Literal, Relation, Truth, Unary};

pub(super) struct Concrete<'a, A: Arithmetic> {
    linear: Linear<'a, A>,
    objects: &'a [Option<Arc<Object>>],
    slots: &'a [A::Value],
}

impl<'a, A: Arithmetic> Concrete<'a, A> {
    pub fn new(arithmetic: &'a A, objects: &'a [Option<Arc<Object>>], slots: &'a [A::Value]) -> Self {
        Self { linear: Linear(arithmetic), objects, slots }
    }

    fn object(&self, slot: usize) -> Step<&'a Object> {
        self.objects.get(slot).and_then(Option::as_deref).ok_or(Stop::Open)
    }

    fn function(&self, slot: usize) -> Step<&'a Convex> {
        let Object::Function(function) = self.object(slot)? else { return Err(Stop::Undefined) };
        Ok(function)
    }

    fn truth(&self, formula: &Proposition<A::Value>) -> Truth {
        match formula {
            Proposition::Compare(x, relation, y) => self.linear.0.decide(*relation, x, y),
            Proposition::All(parts) => Truth::all(parts.iter().map(|part| self.truth(part))),
            Proposition::Any(parts) => Truth::any(parts.iter().map(|part| self.truth(part))),
            Proposition::Stopped(Stop::Undefined) => Truth::Undefined,
            Proposition::Stopped(_) => Truth::Open,
        }
    }

    /// Stops at a number that may not exist. A vector with no runs would forget that it was given one.
    fn exists(&self, x: &A::Value) -> Step<()> {
        let sign = self.linear.0.binary(Binary::Min, x, &self.linear.int(0));
        self.linear.holds(&sign, Relation::Below, &self.linear.int(1)).map(drop)
    }
}

impl<A: Arithmetic> Model for Concrete<'_, A> {
    type Number = A::Value;
    type Vector = Vector<A>;

    fn number(&mut self, literal: &Literal) -> A::Value {
        self.linear.0.number(literal)
    }

    fn integer(&mut self, value: i64) -> A::Value {
        match i32::try_from(value) {
            Ok(small) => self.linear.int(small),
            Err(_) => self.number(&rug::Rational::from(value).into()),
        }
    }

    fn pi(&mut self) -> A::Value {
        self.linear.0.pi()
    }

    fn unary(&mut self, operation: Unary, x: &A::Value) -> Step<A::Value> {
        Ok(self.linear.0.unary(operation, x))
    }

    fn binary(&mut self, operation: Binary, x: &A::Value, y: &A::Value) -> Step<A::Value> {
        Ok(self.linear.0.binary(operation, x, y))
    }

    fn inverse(&mut self, function: &Arc<Inverse>, x: &A::Value) -> Step<A::Value> {
        Ok(self.linear.0.inverse(function, x))
    }

    fn whole(&mut self, x: &A::Value) -> Step<i64> {
        self.linear.0.whole(x).ok_or_else(|| {
            match self.linear.holds(&self.linear.0.unary(Unary::Floor, x), Relation::Below, x) {
                Ok(true) | Err(Stop::Undefined) => Stop::Undefined,
                _ => Stop::Open,
            }
        })
    }

    fn holds(&mut self, formula: &Proposition<A::Value>) -> Step<bool> {
        settled(self.truth(formula))
    }

    fn zero(&mut self) -> Step<Vector<A>> {
        Ok(Runs::default())
    }

    fn vector(&mut self, slot: usize) -> Step<Vector<A>> {
        let Object::Vector { entries, norm } = self.object(slot)? else { return Err(Stop::Undefined) };
        let (linear, x) = (&self.linear, self.linear.lift(entries));
        let Some(norm) = norm else { return Ok(x) };
        let length = linear.0.unary(Unary::Sqrt, &linear.square(&x));
        Ok(linear.scale(&linear.over(&norm.item.evaluate(linear.0, self.slots), &length), &x))
    }

    fn member(&mut self, frame: usize, index: u64) -> Step<Vector<A>> {
        let Object::Frame(normals) = self.object(frame)? else { return Err(Stop::Undefined) };
        Ok(self.linear.reflected(self.linear.axis(index), normals.iter()))
    }

    fn entry(&mut self, x: &Vector<A>, index: u64) -> Step<A::Value> {
        Ok(x.get(index).cloned().unwrap_or_else(|| self.linear.int(0)))
    }

    fn add(&mut self, x: &Vector<A>, y: &Vector<A>) -> Step<Vector<A>> {
        Ok(self.linear.add(x, y))
    }

    fn scale(&mut self, factor: &A::Value, x: &Vector<A>) -> Step<Vector<A>> {
        self.exists(factor).map(|()| self.linear.scale(factor, x))
    }

    fn dot(&mut self, x: &Vector<A>, y: &Vector<A>) -> Step<A::Value> {
        Ok(self.linear.dot(x, y))
    }

    fn norm(&mut self, norm: Norm, x: &Vector<A>) -> Step<A::Value> {
        let (linear, arithmetic) = (&self.linear, self.linear.0);
        let sizes = x.0.iter().map(|(length, entry)| (*length, arithmetic.unary(Unary::Abs, entry)));
        Ok(match norm {
            Norm::Euclidean => arithmetic.unary(Unary::Sqrt, &linear.square(x)),
            Norm::One => linear.total(sizes),
            Norm::Infinity => {
                sizes.fold(linear.int(0), |most, (_, size)| arithmetic.binary(Binary::Max, &most, &size))
            }
        })
    }

    fn value(&mut self, function: usize, x: &Vector<A>) -> Step<A::Value> {
        self.function(function)?.value(&self.linear, x)
    }

    fn grad(&mut self, function: usize, x: &Vector<A>) -> Step<Vector<A>> {
        self.function(function)?.subgradient(&self.linear, x)
    }

    fn argmin(&mut self, function: usize) -> Step<Vector<A>> {
        self.function(function)?.minimiser(&self.linear)
    }

    fn prox(&mut self, function: usize, step: &A::Value, x: &Vector<A>) -> Step<Vector<A>> {
        self.function(function)?.prox(&self.linear, step, x)
    }
}
