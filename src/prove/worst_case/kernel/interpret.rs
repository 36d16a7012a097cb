//! What each operation means, given what its operands mean.

use std::cmp::Ordering;
use std::rc::Rc;

use super::trace::{NOT_LINEAR, TOO_LONG};
use super::{Atom, Coefficient, Form, Id, Linear, Meaning, Operation, Trace};
use crate::prove::worst_case::{Obstacle, limits};
use crate::spec::expression::{Arithmetic, Binary, Precise, Unary, Value};

/// Irrational constants are enclosed at this precision before they become coefficients.
const PRECISE: Precise = Precise::at(512);
const UNDEFINED: Obstacle = "a constant in it is undefined, or too large";

impl Trace {
    pub(super) fn interpret(&mut self, operation: &Operation, id: Id) -> Result<Meaning, Obstacle> {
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

    /// A constant, which gets an error of its own unless it is exact.
    pub(super) fn enclosed(&mut self, value: Value, id: Id) -> Result<Meaning, Obstacle> {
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
pub(super) fn modest(meaning: Meaning) -> Result<Meaning, Obstacle> {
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
