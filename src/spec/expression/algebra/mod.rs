//! Exact evaluation at a point, for what no precision decides: ties, absorbed terms and underflow.
//!
//! A value is a normal form over atoms such as π, √2, ln 3 and exp(1). Equal terms cancel exactly, and what is
//! left is enclosed relative to its own size. The work is bounded, and running out of it costs only decisions.

mod atoms;
mod counting;
mod enclose;
mod form;
mod height;
mod products;
mod series;
mod sign;
mod special;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use rug::{Float, Rational};

use self::atoms::{Atom, Rule, Table};
use self::enclose::{PRECISIONS, is_in_range, is_past_range, sign_of};
use self::form::{Form, Term};
pub(crate) use self::sign::Sign;
use super::{Arithmetic, Binary, Intervals, Inverse, Literal, Precise, Relation, Truth, Unary, Value, exact};
use crate::scalar::enclosure::{Defined, Enclosure};
use crate::scalar::{Precision, decimal};

/// The budget for one point, in products of two terms.
const WORK: u64 = 100_000;
/// No coefficient is this many binary orders from 1.
const MOST_SHIFT: i32 = 1 << 20;

/// Why a value has no form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Missing {
    Undefined,
    /// It is not known whether the value exists.
    Unknown,
}

/// A value, which means something only to the [`Algebra`] that made it.
pub(crate) type Symbolic = Result<Form, Missing>;

pub(crate) struct Algebra(RefCell<Table>);

fn both<'a>(x: &'a Symbolic, y: &'a Symbolic) -> Result<(&'a Form, &'a Form), Missing> {
    match (x, y) {
        (Ok(x), Ok(y)) => Ok((x, y)),
        (Err(x), Err(y)) => Err(*x.min(y)),
        (Err(missing), _) | (_, Err(missing)) => Err(*missing),
    }
}

impl Algebra {
    pub fn new() -> Self {
        Self(Table::new(WORK, false).into())
    }

    /// One that sees how a function of a tiny argument differs from its tangent, and fewer identities.
    pub fn with_series() -> Self {
        Self(Table::new(WORK, true).into())
    }

    /// The highest precision that it has needed so far.
    pub fn bits(&self) -> u32 {
        self.0.borrow().bits
    }

    pub fn adopt(&self, value: &Value) -> Symbolic {
        match value {
            Value::Exact(exact) => Ok(exact.into()),
            Value::Enclosed(enclosure) => match enclosure.defined {
                Defined::Nowhere => Err(Missing::Undefined),
                Defined::Perhaps => Err(Missing::Unknown),
                Defined::Everywhere => Ok(self.0.borrow_mut().interval(enclosure.clone())),
            },
        }
    }

    /// The sign of y − x.
    pub fn compare(&self, x: &Symbolic, y: &Symbolic) -> Result<Sign, Missing> {
        both(x, y).map(|(x, y)| self.0.borrow_mut().examine(&y.minus(x)))
    }

    /// A rational, or an enclosure that is known to `bits` bits if a bounded effort can give one.
    pub fn value(&self, x: &Symbolic, bits: u32) -> Value {
        let precision = Precision::of_bits(PRECISIONS[0]);
        let form = match x {
            Ok(form) => form,
            Err(Missing::Undefined) => return Enclosure::undefined(precision).into(),
            Err(Missing::Unknown) => return Intervals::new(precision).unknown().into(),
        };
        if let Some(exact) = form.rational() {
            return Value::Exact(exact);
        }
        let (table, mut working) = (&mut *self.0.borrow_mut(), (bits + 32).next_power_of_two());
        loop {
            let value = table.enclose(form, working);
            if value.is_bounded() && value.width() << bits <= value.abs().lo {
                return value.into();
            } else if working >= PRECISIONS[2].max(2 * bits) || is_past_range(&value) {
                return if table.sign(form) == Some(Ordering::Equal) {
                    Value::Exact(0.into())
                } else {
                    value.into()
                };
            }
            working *= 8;
        }
    }

    /// Both values over one positive factor, which brings the greater of them into the range of doubles.
    pub fn rescaled(&self, x: &Symbolic, y: &Symbolic) -> [Symbolic; 2] {
        let terms = [x, y].into_iter().flatten().flat_map(Form::terms);
        let sizes: Form =
            terms.map(|it| Term { coefficient: it.coefficient.clone().abs(), ..it.clone() }).collect();
        let table = &mut *self.0.borrow_mut();
        let factor = table.dominant(&sizes, PRECISIONS[0]);
        let size = table.enclose(&sizes.over(&factor), PRECISIONS[0]).hi.get_exp().unwrap_or(0);
        let unit = Rational::from(1) >> size.clamp(-MOST_SHIFT, MOST_SHIFT);
        [x, y].map(|it| it.as_ref().map(|form| form.over(&factor).scaled(&unit)).map_err(|missing| *missing))
    }

    /// Decimal text, also for a size that MPFR cannot hold.
    pub fn to_decimal(&self, x: &Symbolic) -> String {
        let (value, bits) = (self.value(x, 160), PRECISIONS[1]);
        let (Ok(form), Value::Enclosed(enclosure)) = (x, &value) else { return value.to_decimal() };
        let table = &mut *self.0.borrow_mut();
        let (factor, rest) = table.factored(form, bits);
        let Some(sign) = sign_of(&rest).filter(|_| !is_in_range(enclosure)) else {
            return value.to_decimal();
        };
        let minus = if sign.is_lt() { "-" } else { "" };
        let log = table.log(&factor, bits).add(&rest.abs().ln()).middle();
        let decades = log.clone() / Float::with_val(bits, 10).ln();
        let exponent = decades.clone().floor();
        if exponent.clone().abs() < 1e15 {
            format!(
                "{minus}{}e{}",
                decimal::format(&(decades - &exponent).exp10(), Some(17)),
                exponent.to_f64()
            )
        } else {
            format!("{minus}exp({})", decimal::format(&log, Some(7)))
        }
    }
}

impl Table {
    /// A function of which only enclosures are known.
    fn call(&mut self, name: String, arguments: &[&Form], rule: Rule) -> Symbolic {
        let id = self.intern_with(Atom::Call(name, arguments.iter().copied().cloned().collect()), Some(rule));
        let mut defined = PRECISIONS.into_iter().map(|bits| self.estimate(id, bits).value.defined);
        match defined.find(|defined| *defined != Defined::Perhaps) {
            Some(Defined::Everywhere) => Ok(Form::atom(id)),
            Some(_) => Err(Missing::Undefined),
            None => Err(Missing::Unknown),
        }
    }

    fn quotient(&mut self, x: &Form, y: &Form) -> Symbolic {
        self.divide(x, y).ok_or_else(|| self.missing_inverse(y))
    }

    fn missing_inverse(&mut self, x: &Form) -> Missing {
        if self.sign(x) == Some(Ordering::Equal) { Missing::Undefined } else { Missing::Unknown }
    }

    fn logarithm(&mut self, x: &Form) -> Symbolic {
        if self.sign(x).ok_or(Missing::Unknown)?.is_gt() { Ok(self.ln(x)) } else { Err(Missing::Undefined) }
    }

    fn general_power(&mut self, x: &Form, y: &Form) -> Symbolic {
        let exponent = y.rational();
        if let Some(n) = exponent.as_ref().filter(|n| n.is_integer()) {
            return self.whole_power(x, n.numer()).ok_or_else(|| self.missing_inverse(x));
        }
        match (self.sign(x).ok_or(Missing::Unknown)?, exponent) {
            (Ordering::Greater, Some(exponent)) => Ok(self.power(x, &exponent)),
            (Ordering::Greater, None) => {
                let log = self.ln(x);
                let exponent = self.multiply(y, &log);
                Ok(self.exp(&exponent))
            }
            (Ordering::Equal, _) => match self.sign(y).ok_or(Missing::Unknown)? {
                Ordering::Less => Err(Missing::Undefined),
                sign => Ok(u8::from(sign.is_eq()).into()),
            },
            (Ordering::Less, _) => match self.floor(y).ok_or(Missing::Unknown)? {
                (n, true) => self.general_power(x, &n.into()),
                (_, false) => Err(Missing::Undefined),
            },
        }
    }

    fn unary(&mut self, operation: Unary, x: &Form) -> Symbolic {
        if let Some(result) = x.rational().and_then(|x| exact::unary(operation, &x)) {
            return Ok(result.into());
        }
        let known = match operation {
            Unary::Neg => Some(x.negated()),
            Unary::Sqrt => return self.general_power(x, &(1, 2).into()),
            Unary::Ln => return self.logarithm(x),
            Unary::Log2 => {
                let (log, base) = (self.logarithm(x)?, self.ln(&2.into()));
                return self.quotient(&log, &base);
            }
            Unary::Exp => Some(self.exp(x)),
            Unary::Abs => self.sign(x).map(|sign| x.signed(sign)),
            Unary::Floor => self.floor(x).map(|(n, _)| n.into()),
            Unary::Ceil => self.floor(x).map(|(n, whole)| (n + u8::from(!whole)).into()),
            Unary::Sin | Unary::Cos => Some(self.sin_cos(x)[usize::from(operation == Unary::Cos)].clone()),
            Unary::Tan => {
                let [sin, cos] = self.sin_cos(x);
                return self.quotient(&sin, &cos);
            }
            Unary::Atan => Some(self.atan(x)),
            Unary::Erf => Some(self.erf(x)),
            Unary::Erfc => Some(Form::from(1).minus(&self.erf(x))),
            Unary::Factorial => self.factorial(x),
        };
        known.map_or_else(|| self.call(format!("{operation:?}"), &[x], special::rule_of(operation)), Ok)
    }

    fn binary(&mut self, operation: Binary, x: &Form, y: &Form) -> Symbolic {
        let known = match operation {
            Binary::Add => Some(self.add(x, y)),
            Binary::Sub => Some(self.add(x, &y.negated())),
            Binary::Mul => Some(self.multiply(x, y)),
            Binary::Div => return self.quotient(x, y),
            Binary::Pow => return self.general_power(x, y),
            Binary::Min | Binary::Max => {
                let first = self.sign(&x.minus(y)).map(|sign| sign.is_lt() == (operation == Binary::Min));
                first.map(|first| if first { x.clone() } else { y.clone() })
            }
            Binary::Binomial => self.binomial(x, y),
        };
        let rule: Rule =
            Rc::new(move |of, precision| Intervals::new(precision).binary(operation, &of[0], &of[1]));
        known.map_or_else(|| self.call(format!("{operation:?}"), &[x, y], rule), Ok)
    }
}

impl Arithmetic for Algebra {
    type Value = Symbolic;

    fn number(&self, literal: &Literal) -> Symbolic {
        Ok((&literal.exact).into())
    }

    fn double(&self, value: f64) -> Symbolic {
        Rational::from_f64(value).map(Form::from).ok_or(Missing::Undefined)
    }

    fn pi(&self) -> Symbolic {
        Ok(Form::atom(self.0.borrow_mut().pi()))
    }

    fn unary(&self, operation: Unary, x: &Symbolic) -> Symbolic {
        self.0.borrow_mut().unary(operation, &x.clone()?)
    }

    fn binary(&self, operation: Binary, x: &Symbolic, y: &Symbolic) -> Symbolic {
        both(x, y).and_then(|(x, y)| self.0.borrow_mut().binary(operation, x, y))
    }

    fn inverse(&self, function: &Inverse, x: &Symbolic) -> Symbolic {
        let (name, function) = (function.name.into(), function.clone());
        self.0.borrow_mut().call(name, &[&x.clone()?], Rc::new(move |of, _| function.enclose(&of[0])))
    }

    fn decide(&self, relation: Relation, x: &Symbolic, y: &Symbolic) -> Truth {
        match self.compare(x, y) {
            Ok(Sign::Certain(sign)) => relation.allows(sign.reverse()).into(),
            Err(Missing::Undefined) => Truth::Undefined,
            Ok(Sign::SeemsZero | Sign::Open) | Err(Missing::Unknown) => Truth::Open,
        }
    }

    fn whole(&self, x: &Symbolic) -> Option<i64> {
        self.0.borrow_mut().floor(x.as_ref().ok()?).filter(|(_, whole)| *whole)?.0.to_i64()
    }

    fn between(&self, lower: &Literal, upper: &Literal) -> Symbolic {
        self.adopt(&Precise::at(PRECISIONS[1]).between(lower, upper))
    }

    fn unknown(&self) -> Symbolic {
        Err(Missing::Unknown)
    }
}
