//! The points at which a claim uses its functions, noted as it is evaluated at one case.

use std::sync::Arc;

use super::concrete::Concrete;
use super::vector::Vector;
use super::{Interpreter, Model, Norm, Proposition, Step};
use crate::spec::Claim;
use crate::spec::expression::{Binary, Inverse, Literal, Precise, Unary, Value};
use crate::spec::point::{Coordinate, Point};

/// The most uses, and the most names, that are noted.
const MOST_NOTES: usize = 2000;

/// Each list is in the order of evaluation, and may repeat a point.
#[derive(Default)]
pub(super) struct Visits {
    /// A function's slot, and a point at which it is used.
    pub uses: Vec<(usize, Vector<Precise>)>,
    pub minimisers: Vec<(usize, Vector<Precise>)>,
    /// Members of sequences and named vectors, and then the variables.
    pub names: Vec<(String, Vector<Precise>)>,
}

/// What one conclusion uses, and then what the definitions and hypotheses do.
pub(super) fn visits(claim: &Claim, point: &Point, conclusion: usize, arithmetic: &Precise) -> Visits {
    let object = |it: &Coordinate| if let Coordinate::Object(it) = it { Some(it.clone()) } else { None };
    let objects: Vec<_> = point.0.iter().map(object).collect();
    let variables = point.variables(claim, arithmetic);
    let model = Noting { model: Concrete::new(arithmetic, &objects, &variables), visits: Visits::default() };
    let mut interpreter = Interpreter::new(model, variables.clone());
    for definition in claim.lets.iter().chain(&claim.derived) {
        let Ok(value) = interpreter.expression(&definition.item) else { return Visits::default() };
        interpreter.slots.push(value);
    }
    for condition in [&claim.conclusions[conclusion]].into_iter().chain(&claim.assume).chain(&claim.given) {
        interpreter.condition(&condition.item);
    }
    let Noting { mut model, mut visits } = interpreter.model;
    let variable = |slot: usize| Some((claim.names[slot].clone(), model.vector(slot).ok()?));
    visits.names.extend((0..objects.len()).filter_map(variable));
    visits
}

struct Noting<'a> {
    model: Concrete<'a, Precise>,
    visits: Visits,
}

fn note<K>(list: &mut Vec<(K, Vector<Precise>)>, key: K, x: &Vector<Precise>) {
    if list.len() < MOST_NOTES {
        list.push((key, x.clone()));
    }
}

macro_rules! pass_on {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty;)*) => {
        $(fn $name(&mut self, $($argument: $kind),*) -> $result { self.model.$name($($argument),*) })*
    };
}

impl Model for Noting<'_> {
    type Number = Value;
    type Vector = Vector<Precise>;

    pass_on! {
        fn number(literal: &Literal) -> Value;
        fn pi() -> Value;
        fn unary(operation: Unary, x: &Value) -> Step<Value>;
        fn binary(operation: Binary, x: &Value, y: &Value) -> Step<Value>;
        fn inverse(function: &Arc<Inverse>, x: &Value) -> Step<Value>;
        fn whole(x: &Value) -> Step<i64>;
        fn holds(formula: &Proposition<Value>) -> Step<bool>;
        fn zero() -> Step<Self::Vector>;
        fn vector(slot: usize) -> Step<Self::Vector>;
        fn member(frame: usize, index: u64) -> Step<Self::Vector>;
        fn entry(x: &Self::Vector, index: u64) -> Step<Value>;
        fn add(x: &Self::Vector, y: &Self::Vector) -> Step<Self::Vector>;
        fn scale(factor: &Value, x: &Self::Vector) -> Step<Self::Vector>;
        fn dot(x: &Self::Vector, y: &Self::Vector) -> Step<Value>;
        fn norm(norm: Norm, x: &Self::Vector) -> Step<Value>;
    }

    fn named_vector(&mut self, x: Self::Vector, name: &dyn Fn() -> String) -> Self::Vector {
        note(&mut self.visits.names, name(), &x);
        x
    }

    fn value(&mut self, function: usize, x: &Self::Vector) -> Step<Value> {
        note(&mut self.visits.uses, function, x);
        self.model.value(function, x)
    }

    fn grad(&mut self, function: usize, x: &Self::Vector) -> Step<Self::Vector> {
        note(&mut self.visits.uses, function, x);
        self.model.grad(function, x)
    }

    fn argmin(&mut self, function: usize) -> Step<Self::Vector> {
        self.model.argmin(function).inspect(|x| note(&mut self.visits.minimisers, function, x))
    }

    fn prox(&mut self, function: usize, step: &Value, x: &Self::Vector) -> Step<Self::Vector> {
        note(&mut self.visits.uses, function, x);
        self.model.prox(function, step, x).inspect(|y| note(&mut self.visits.uses, function, y))
    }
}
