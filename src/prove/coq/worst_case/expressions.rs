//! A trace's operations in Coq's notation.

use std::collections::HashMap;

use rug::Rational;

use crate::prove::worst_case::{Formula, Id, Meaning, Obstacle, Operation, Trace};
use crate::spec::expression::{Binary, Relation, Unary};

const NO_COUNTERPART: Obstacle =
    "beyond Coq's checker: a constant in it needs a function that Coq cannot enclose";
/// The greatest exponent that is written as a `nat`.
const GREATEST_POWER: u32 = 1000;

/// Coq's levels. An operand whose level is above what its place allows needs parentheses.
const ATOM: u8 = 0;
const CALL: u8 = 10;
const POWER: u8 = 30;
const PRODUCT: u8 = 40;
const SUM: u8 = 50;

/// Whatever a theorem binds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Binder {
    /// A declared vector, a minimiser or a definition.
    Operation(Id),
    Frame(String),
    Function(usize),
    Gradient(usize),
    Prox(usize),
}

pub(super) struct Writer<'a> {
    pub trace: &'a Trace,
    pub names: HashMap<Binder, String>,
}

/// How a constant is written where its own operation is not.
pub(super) enum Shortcut<'a> {
    /// A rational that is not plain arithmetic, such as `floor(7/2)`.
    Value(&'a Rational),
    /// The operand that a `min` or `max` of constants picks.
    Operand(Id),
}

pub(super) fn shortcut(trace: &Trace, id: Id) -> Option<Shortcut<'_>> {
    let constant = trace.constant(id).ok()?;
    match *trace.operation(id) {
        Operation::Named(..) | Operation::Reciprocal(_) | Operation::Unary(Unary::Neg, _) => None,
        Operation::Binary(Binary::Add | Binary::Sub | Binary::Mul | Binary::Div, ..) => None,
        Operation::Binary(Binary::Pow, _, exponent) if natural(trace, exponent).is_some() => None,
        Operation::Binary(Binary::Min | Binary::Max, x, y) => {
            Some(Shortcut::Operand(if trace.constant(x) == Ok(constant) { x } else { y }))
        }
        _ => constant.exact().map(Shortcut::Value),
    }
}

/// An exponent that can be written as a `nat`.
pub(super) fn natural(trace: &Trace, id: Id) -> Option<u32> {
    let exact = trace.constant(id).ok()?.exact().filter(|it| it.is_integer())?;
    exact.numer().to_u32().filter(|power| *power <= GREATEST_POWER)
}

/// The operations that an operation's text mentions.
pub(super) fn mentioned(trace: &Trace, id: Id) -> Vec<Id> {
    match (shortcut(trace, id), trace.operation(id)) {
        (Some(Shortcut::Value(_)), _) => Vec::new(),
        (Some(Shortcut::Operand(operand)), _) => vec![operand],
        (_, &Operation::Binary(Binary::Pow, base, exponent)) if natural(trace, exponent).is_some() => {
            vec![base]
        }
        (_, operation) => operation.operands(),
    }
}

pub(super) fn real(value: &Rational) -> String {
    if value.is_integer() { value.to_string() } else { format!("{} / {}", value.numer(), value.denom()) }
}

impl Writer<'_> {
    pub fn name(&self, binder: Binder) -> &str {
        &self.names[&binder]
    }

    pub fn term(&self, id: Id) -> Result<String, Obstacle> {
        self.within(SUM, id)
    }

    pub fn argument(&self, id: Id) -> Result<String, Obstacle> {
        self.within(ATOM, id)
    }

    fn within(&self, allowed: u8, id: Id) -> Result<String, Obstacle> {
        self.text(id).map(|(text, level)| if level > allowed { format!("({text})") } else { text })
    }

    fn text(&self, id: Id) -> Result<(String, u8), Obstacle> {
        match shortcut(self.trace, id) {
            Some(Shortcut::Operand(operand)) => return self.text(operand),
            Some(Shortcut::Value(value)) => {
                return Ok((real(value), if value.is_integer() && *value >= 0 { ATOM } else { PRODUCT }));
            }
            None => {}
        }
        let call = |name: &str, arguments: &[Id]| {
            let arguments = arguments.iter().map(|it| self.argument(*it)).collect::<Result<Vec<_>, _>>()?;
            Ok((format!("{name} {}", arguments.join(" ")), CALL))
        };
        let is_vector = matches!(self.trace.meaning(id), Meaning::Vector(_));
        let infix = |sign, level, x, y| {
            let suffix = if is_vector { "v" } else { "" };
            Ok((format!("{} {sign}{suffix} {}", self.within(level, x)?, self.within(level - 1, y)?), level))
        };
        match *self.trace.operation(id) {
            Operation::Named(..) | Operation::Vector(_) | Operation::Minimiser(_) => {
                Ok((self.name(Binder::Operation(id)).into(), ATOM))
            }
            Operation::Number(_) | Operation::Foreign(_) => Err(NO_COUNTERPART),
            Operation::Pi => Ok(("PI".into(), ATOM)),
            Operation::Zero => Ok(("@vzero E".into(), CALL)),
            Operation::Member(ref frame, at) => {
                Ok((format!("{} {at}%nat", self.name(Binder::Frame(frame.clone()))), CALL))
            }
            Operation::Reciprocal(x) => Ok((format!("/ {}", self.within(CALL, x)?), PRODUCT)),
            Operation::Unary(Unary::Neg, x) if is_vector => {
                Ok((format!("-1 *v {}", self.within(CALL, x)?), PRODUCT))
            }
            // Coq would read `- 0` as the numeral 0.
            Operation::Unary(Unary::Neg, x) if self.term(x)? == "0" => call("Ropp", &[x]),
            Operation::Unary(Unary::Neg, x) => Ok((format!("- {}", self.within(CALL, x)?), PRODUCT)),
            Operation::Unary(Unary::Log2, x) => Ok((format!("ln {} / ln 2", self.argument(x)?), PRODUCT)),
            Operation::Unary(Unary::Abs, x) => call("Rabs", &[x]),
            Operation::Unary(
                function @ (Unary::Sqrt
                | Unary::Ln
                | Unary::Exp
                | Unary::Sin
                | Unary::Cos
                | Unary::Tan
                | Unary::Atan),
                x,
            ) => call(&format!("{function:?}").to_lowercase(), &[x]),
            Operation::Binary(Binary::Add, x, y) => infix('+', SUM, x, y),
            Operation::Binary(Binary::Sub, x, y) => infix('-', SUM, x, y),
            Operation::Binary(Binary::Mul, x, y) => infix('*', PRODUCT, x, y),
            Operation::Binary(Binary::Div, x, y) if is_vector => {
                Ok((format!("/ {} *v {}", self.within(CALL, y)?, self.within(CALL, x)?), PRODUCT))
            }
            Operation::Binary(Binary::Div, x, y) => infix('/', PRODUCT, x, y),
            Operation::Binary(Binary::Pow, x, y) => match natural(self.trace, y) {
                Some(power) => Ok((format!("{} ^ {power}", self.within(CALL, x)?), POWER)),
                None if self.trace.constant(x)?.least() > 0 => call("Rpower", &[x, y]),
                None => Err(NO_COUNTERPART),
            },
            Operation::Binary(Binary::Min, x, y) => call("Rmin", &[x, y]),
            Operation::Binary(Binary::Max, x, y) => call("Rmax", &[x, y]),
            Operation::Unary(..) | Operation::Binary(..) => Err(NO_COUNTERPART),
            Operation::Dot(x, y) => call("dot", &[x, y]),
            Operation::Norm(x) => call("norm", &[x]),
            Operation::Value(function, x) => call(self.name(Binder::Function(function)), &[x]),
            Operation::Gradient(function, x) => call(self.name(Binder::Gradient(function)), &[x]),
            Operation::Prox(function, step, x) => call(self.name(Binder::Prox(function)), &[step, x]),
        }
    }

    /// A formula that can stand beside `/\`, `\/` or `->`.
    pub fn formula(&self, formula: &Formula) -> Result<String, Obstacle> {
        let joined = |parts: &[Formula], sign, empty: &str| {
            let parts = parts.iter().map(|part| self.formula(part)).collect::<Result<Vec<_>, _>>()?;
            Ok(match &parts[..] {
                [] => empty.into(),
                [only] => only.clone(),
                _ => format!("({})", parts.join(sign)),
            })
        };
        match formula {
            Formula::All(parts) => joined(parts, " /\\ ", "True"),
            Formula::Any(parts) => joined(parts, " \\/ ", "False"),
            Formula::Compare(x, relation, y) => {
                let sign = match relation {
                    Relation::AtMost => "<=",
                    Relation::Below => "<",
                    Relation::Equal => "=",
                    Relation::Unequal => "<>",
                };
                Ok(format!("{} {sign} {}", self.term(*x)?, self.term(*y)?))
            }
        }
    }
}
