//! A claim's expressions with its scalar variables fixed: each operation, and what it means.

use std::collections::HashMap;
use std::rc::Rc;

use rug::Rational;

use super::interpret::modest;
use super::{Coefficient, Form, Function, Linear, ONE};
use crate::prove::worst_case::{Obstacle, limits};
use crate::spec::expression::{Binary, Unary, Value};

pub(super) const NOT_LINEAR: Obstacle = "it is not linear in function values, inner products and norms";
pub(super) const TOO_LONG: Obstacle = "its expressions are too long";

/// An operation's place in the trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Id(pub usize);

/// A function is given by its place among the trace's functions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operation {
    Number(Rational),
    Pi,
    /// A constant that was worked out elsewhere, or anything that has no meaning here.
    Foreign(usize),
    Named(String, Id),
    /// On a number, or with `Neg` on a vector.
    Unary(Unary, Id),
    /// On numbers, or the sum, difference, multiple or quotient of vectors.
    Binary(Binary, Id, Id),
    Reciprocal(Id),
    Zero,
    Vector(String),
    /// A frame's name, and a member's number from 1.
    Member(String, usize),
    Dot(Id, Id),
    Norm(Id),
    Value(usize, Id),
    Gradient(usize, Id),
    Minimiser(usize),
    Prox(usize, Id, Id),
}

impl Operation {
    pub fn operands(&self) -> Vec<Id> {
        match *self {
            Self::Named(_, x) | Self::Unary(_, x) | Self::Reciprocal(x) | Self::Norm(x) => vec![x],
            Self::Value(_, x) | Self::Gradient(_, x) => vec![x],
            Self::Binary(_, x, y) | Self::Dot(x, y) | Self::Prox(_, x, y) => vec![x, y],
            _ => Vec::new(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    Constant(Value, Coefficient),
    Number(Rc<Form>),
    Vector(Rc<Linear>),
    /// Why the method does not apply.
    Outside(Obstacle),
}

/// A free vector or scalar.
#[derive(Clone, Debug)]
pub(crate) enum Atom {
    One,
    /// A declared vector, a member of a frame, a minimiser or a proximal point.
    Vector(Id),
    /// The subgradient, or the value, of a function at one of its samples.
    Subgradient(usize, usize),
    Value(usize, usize),
    /// The norm of this vector, with the operation that gave the vector, if one did.
    Norm(Rc<Linear>, Option<Id>),
    /// The result of this `min`, `max` or `abs`, which is one of the two operands.
    Extreme {
        of: Id,
        greatest: bool,
        operands: [Id; 2],
    },
}

impl Atom {
    /// The operation that it is, or is the norm of.
    pub fn operation(&self) -> Option<Id> {
        match *self {
            Self::Vector(id) | Self::Extreme { of: id, .. } | Self::Norm(_, Some(id)) => Some(id),
            _ => None,
        }
    }

    pub fn is_vector(&self) -> bool {
        matches!(self, Self::Vector(_) | Self::Subgradient(..))
    }
}

/// Equal operations share one place, so a subgradient is the same each time that it is asked for.
#[derive(Debug)]
pub(crate) struct Trace {
    steps: Vec<(Operation, Meaning)>,
    places: HashMap<Operation, Id>,
    /// How many operations each takes to write, with a name counted as one.
    lengths: Vec<usize>,
    pub atoms: Vec<Atom>,
    pub functions: Vec<Function>,
    /// The constant that owns each named error.
    pub errors: Vec<Id>,
}

impl Default for Trace {
    fn default() -> Self {
        let mut trace = Self {
            steps: vec![(Operation::Foreign(0), Meaning::Outside(TOO_LONG))],
            places: HashMap::new(),
            lengths: vec![1],
            atoms: vec![Atom::One],
            functions: Vec::new(),
            errors: Vec::new(),
        };
        trace.number(1);
        trace
    }
}

impl Trace {
    pub fn operation(&self, id: Id) -> &Operation {
        &self.steps[id.0].0
    }

    pub fn meaning(&self, id: Id) -> &Meaning {
        &self.steps[id.0].1
    }

    pub fn find(&self, operation: &Operation) -> Option<Id> {
        self.places.get(operation).copied()
    }

    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn one(&self) -> Id {
        Id(1)
    }

    pub fn number(&mut self, value: impl Into<Rational>) -> Id {
        self.apply(Operation::Number(value.into()))
    }

    /// A constant that no operation here gave, or the reason why there is none.
    pub fn foreign(&mut self, value: Result<Value, Obstacle>) -> Id {
        if let Ok(Value::Exact(exact)) = value {
            return self.number(exact);
        }
        self.record(Operation::Foreign(self.len()), |trace, id| trace.enclosed(value?, id))
    }

    pub fn apply(&mut self, operation: Operation) -> Id {
        self.record(operation.clone(), |trace, id| trace.interpret(&operation, id))
    }

    fn record(
        &mut self,
        operation: Operation,
        interpret: impl FnOnce(&mut Self, Id) -> Result<Meaning, Obstacle>,
    ) -> Id {
        let is_name = matches!(operation, Operation::Named(..));
        let length =
            1 + operation.operands().iter().filter(|_| !is_name).map(|it| self.lengths[it.0]).sum::<usize>();
        if let Some(id) = self.find(&operation) {
            return id;
        } else if self.len() > limits::OPERATIONS || length > limits::LENGTH {
            return Id(0);
        }
        self.lengths.push(length);
        let id = Id(self.len());
        self.steps.push((operation.clone(), Meaning::Outside(TOO_LONG)));
        self.places.insert(operation, id);
        self.steps[id.0].1 = interpret(self, id).and_then(modest).unwrap_or_else(Meaning::Outside);
        id
    }

    pub fn constant(&self, id: Id) -> Result<&Coefficient, Obstacle> {
        match self.meaning(id) {
            Meaning::Constant(_, coefficient) => Ok(coefficient),
            Meaning::Outside(obstacle) => Err(obstacle),
            _ => Err(NOT_LINEAR),
        }
    }

    pub fn form(&self, id: Id) -> Result<Rc<Form>, Obstacle> {
        match self.meaning(id) {
            Meaning::Number(form) => Ok(form.clone()),
            _ => Ok(Rc::new(Linear::term(ONE, self.constant(id)?.clone()).into())),
        }
    }

    pub fn vector(&self, id: Id) -> Result<Rc<Linear>, Obstacle> {
        match self.meaning(id) {
            Meaning::Vector(vector) => Ok(vector.clone()),
            Meaning::Outside(obstacle) => Err(obstacle),
            _ => Err(NOT_LINEAR),
        }
    }

    pub(super) fn atom(&mut self, atom: Atom) -> Result<usize, Obstacle> {
        if !atom.is_vector() {
            self.room_for_scalars(1)?;
        } else if self.vector_count() >= limits::VECTORS {
            return Err("it has too many free vectors");
        }
        self.atoms.push(atom);
        Ok(self.atoms.len() - 1)
    }

    /// Whether an operation's vector is itself an atom.
    pub fn is_free(&self, id: Id) -> bool {
        self.atoms.iter().any(|atom| matches!(atom, Atom::Vector(own) if *own == id))
    }

    pub fn vector_count(&self) -> usize {
        self.atoms.iter().filter(|atom| atom.is_vector()).count()
    }

    pub(super) fn room_for_scalars(&self, more: usize) -> Result<(), Obstacle> {
        let count = self.atoms.len() - self.vector_count() - 1;
        (count + more <= limits::SCALARS).then_some(()).ok_or("it has too many values, norms and extremes")
    }

    pub(super) fn norm(&mut self, vector: Rc<Linear>, of: Option<Id>) -> Result<usize, Obstacle> {
        let known = self.atoms.iter().position(|it| matches!(it, Atom::Norm(u, _) if u.is_same(&vector)));
        known.map_or_else(|| self.atom(Atom::Norm(vector, of)), Ok)
    }

    /// The vector whose norm this operation is.
    pub fn normed(&self, id: Id) -> Option<Id> {
        if let Operation::Norm(vector) = self.operation(self.unnamed(id)) { Some(*vector) } else { None }
    }

    /// The operation that a name stands for.
    pub fn unnamed(&self, mut id: Id) -> Id {
        while let Operation::Named(_, inner) = self.operation(id) {
            id = *inner;
        }
        id
    }

    /// Whether a form is a constant plus multiples of norms.
    pub fn is_affine_in_norms(&self, form: &Form) -> bool {
        form.products.is_empty()
            && form.atoms().all(|it| matches!(self.atoms[it], Atom::One | Atom::Norm(..)))
    }

    pub fn value(&self, id: Id) -> Result<&Value, Obstacle> {
        match self.meaning(id) {
            Meaning::Constant(value, _) => Ok(value),
            Meaning::Outside(obstacle) => Err(obstacle),
            _ => Err(NOT_LINEAR),
        }
    }
}
