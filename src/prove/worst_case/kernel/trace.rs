//! A claim's expressions with its scalar variables fixed: each operation, and what it means.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::rc::Rc;

use rug::Rational;

use super::{Coefficient, Form, Function, Linear, ONE};
use crate::prove::worst_case::{Obstacle, limits};
use crate::spec::expression::{Arithmetic, Binary, Precise, Unary, Value};

/// Irrational constants are enclosed at this precision before they become coefficients.
const PRECISE: Precise = Precise::at(512);
const NOT_LINEAR: Obstacle = "it is not linear in function values, inner products and norms";
const UNDEFINED: Obstacle = "a constant in it is undefined, or too large";
const TOO_LONG: Obstacle = "its expressions are too long";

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
    /// A declared vector, a member of a frame or a minimiser.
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
        let same_kind = self.atoms.iter().filter(|it| it.is_vector() == atom.is_vector()).count();
        match atom.is_vector() {
            true if same_kind >= limits::VECTORS => return Err("it has too many free vectors"),
            false if same_kind > limits::SCALARS => return Err("it has too many values, norms and extremes"),
            _ => self.atoms.push(atom),
        }
        Ok(self.atoms.len() - 1)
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

    fn interpret(&mut self, operation: &Operation, id: Id) -> Result<Meaning, Obstacle> {
        let vector = |linear| Meaning::Vector(Rc::new(linear));
        Ok(match *operation {
            Operation::Number(ref exact) => Meaning::Constant(Value::Exact(exact.clone()), exact.into()),
            Operation::Pi => self.enclosed(PRECISE.pi(), id)?,
            Operation::Foreign(_) => return Err(NOT_LINEAR),
            Operation::Named(_, inner) => self.meaning(inner).clone(),
            Operation::Unary(operation, x) => self.unary(operation, x, id)?,
            Operation::Binary(operation, x, y) => self.binary(operation, x, y, id)?,
            Operation::Reciprocal(x) => {
                let one = Value::Exact(1.into());
                self.enclosed(PRECISE.binary(Binary::Div, &one, self.value(x)?), id)?
            }
            Operation::Zero => vector(Linear::default()),
            Operation::Vector(_) | Operation::Member(..) => {
                vector(Linear::term(self.atom(Atom::Vector(id))?, 1))
            }
            Operation::Dot(u, v) => number(Form::product(&self.vector(u)?, &self.vector(v)?)),
            Operation::Norm(u) => number(Form::atom(self.norm(self.vector(u)?, Some(u))?)),
            Operation::Value(function, x) => number(Form::atom(self.sample(function, x, false)?.value)),
            Operation::Gradient(function, x) => Meaning::Vector(self.sample(function, x, true)?.subgradient),
            Operation::Minimiser(function) => Meaning::Vector(self.minimiser(function, id)?),
            Operation::Prox(function, step, x) => Meaning::Vector(self.prox(function, step, x, id)?),
        })
    }

    pub fn value(&self, id: Id) -> Result<&Value, Obstacle> {
        match self.meaning(id) {
            Meaning::Constant(value, _) => Ok(value),
            Meaning::Outside(obstacle) => Err(obstacle),
            _ => Err(NOT_LINEAR),
        }
    }

    /// A constant, which gets an error of its own unless it is exact.
    fn enclosed(&mut self, value: Value, id: Id) -> Result<Meaning, Obstacle> {
        let coefficient = match &value {
            Value::Exact(exact) => exact.into(),
            Value::Enclosed(enclosure) => {
                let end = |end: &rug::Float| {
                    let is_modest = end.get_exp().unwrap_or(0).unsigned_abs() <= limits::BITS;
                    (enclosure.is_bounded() && is_modest)
                        .then(|| end.to_rational())
                        .flatten()
                        .ok_or(UNDEFINED)
                };
                let ends = (end(&enclosure.lo)?, end(&enclosure.hi)?);
                self.errors.push(id);
                Coefficient::between(&ends.0, &ends.1, self.errors.len() - 1)
            }
        };
        Ok(Meaning::Constant(value, coefficient))
    }

    fn unary(&mut self, operation: Unary, x: Id, id: Id) -> Result<Meaning, Obstacle> {
        Ok(match (operation, self.meaning(x).clone()) {
            (_, Meaning::Outside(obstacle)) => return Err(obstacle),
            (Unary::Neg, Meaning::Vector(u)) => Meaning::Vector(Rc::new(u.times(&(-1).into()))),
            (Unary::Neg, Meaning::Number(form)) => number(form.times(&(-1).into())),
            (Unary::Neg, Meaning::Constant(value, it)) => {
                affine(PRECISE.unary(operation, &value), it.negated())
            }
            (_, Meaning::Constant(value, _)) => self.enclosed(PRECISE.unary(operation, &value), id)?,
            (Unary::Abs, Meaning::Number(_)) => {
                let operands = [x, self.apply(Operation::Unary(Unary::Neg, x))];
                number(Form::atom(self.atom(Atom::Extreme { of: id, greatest: true, operands })?))
            }
            _ => return Err(NOT_LINEAR),
        })
    }

    fn binary(&mut self, operation: Binary, x: Id, y: Id, id: Id) -> Result<Meaning, Obstacle> {
        use Meaning::{Constant, Number, Outside, Vector};
        let sign = Coefficient::from(if operation == Binary::Sub { -1 } else { 1 });
        Ok(match (operation, self.meaning(x).clone(), self.meaning(y).clone()) {
            (_, Outside(obstacle), _) | (_, _, Outside(obstacle)) => return Err(obstacle),
            (Binary::Div, ..) => {
                let reciprocal = self.apply(Operation::Reciprocal(y));
                self.binary(Binary::Mul, x, reciprocal, id)?
            }
            (_, Constant(first, mut a), Constant(second, b)) => {
                let value = PRECISE.binary(operation, &first, &second);
                match operation {
                    Binary::Add | Binary::Sub => {
                        a.add(&sign.times(&b));
                        affine(value, a)
                    }
                    Binary::Mul if a.exact().or(b.exact()).is_some() => affine(value, a.times(&b)),
                    Binary::Min | Binary::Max => {
                        a.add(&b.negated());
                        let is_first = (a.sign().ok_or("two constants in it are too close to compare")?
                            == Ordering::Greater)
                            == (operation == Binary::Max);
                        self.meaning(if is_first { x } else { y }).clone()
                    }
                    _ => self.enclosed(value, id)?,
                }
            }
            (Binary::Add | Binary::Sub, Vector(u), Vector(v)) => {
                Vector(Rc::new((*u).clone().plus(&sign, &v)))
            }
            (Binary::Add | Binary::Sub, ..) => number((*self.form(x)?).clone().plus(&sign, &*self.form(y)?)),
            (Binary::Mul, Constant(_, factor), Vector(u)) | (Binary::Mul, Vector(u), Constant(_, factor)) => {
                Vector(Rc::new(u.times(&factor)))
            }
            (Binary::Mul, Constant(_, factor), Number(a)) | (Binary::Mul, Number(a), Constant(_, factor)) => {
                number(a.times(&factor))
            }
            (Binary::Mul, Number(_), Number(_)) => number(self.product(x, y)?),
            (Binary::Pow, Number(_), Constant(Value::Exact(power), _)) if power == 2 => {
                number(self.product(x, x)?)
            }
            (Binary::Min | Binary::Max, ..) => {
                self.form(x).and(self.form(y))?;
                let greatest = operation == Binary::Max;
                number(Form::atom(self.atom(Atom::Extreme { of: id, greatest, operands: [x, y] })?))
            }
            _ => return Err(NOT_LINEAR),
        })
    }

    fn product(&self, x: Id, y: Id) -> Result<Form, Obstacle> {
        if let Some(vector) = self.normed(x).filter(|_| x == y) {
            return Ok(Form::square(&self.vector(vector)?));
        }
        let factor = |id| {
            let form = self.form(id)?;
            if self.is_affine_in_norms(&form) { Ok(Rc::new(form.linear.clone())) } else { Err(NOT_LINEAR) }
        };
        Ok(Form::product(&factor(x)?, &factor(y)?))
    }
}

fn number(form: Form) -> Meaning {
    Meaning::Number(Rc::new(form))
}

/// A constant whose errors may have cancelled.
fn affine(value: Value, coefficient: Coefficient) -> Meaning {
    Meaning::Constant(coefficient.exact().cloned().map_or(value, Value::Exact), coefficient)
}

/// Refuses a result that has grown past the limits.
fn modest(meaning: Meaning) -> Result<Meaning, Obstacle> {
    let short = |coefficient: &Coefficient| coefficient.bits() <= limits::BITS;
    let all_short = |linear: &Linear| linear.iter().all(|(_, it)| short(it));
    let fits = match &meaning {
        Meaning::Constant(_, coefficient) => short(coefficient),
        Meaning::Number(form) if form.products.len() > limits::PRODUCTS => return Err(TOO_LONG),
        Meaning::Number(form) => all_short(&form.linear) && form.products.iter().all(|it| short(&it.0)),
        Meaning::Vector(vector) => all_short(vector),
        Meaning::Outside(_) => true,
    };
    if fits { Ok(meaning) } else { Err("its coefficients have too many digits") }
}
