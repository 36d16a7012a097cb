//! Trigonometric and error functions of forms, reduced by their symmetries.

use std::rc::Rc;

use rug::{Float, Rational};

use super::atoms::{Atom, Rule, Table};
use super::form::{Form, Monomial};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{Arithmetic, Intervals, Unary};

/// Beyond this, erfc(x) is written as exp(−x²) times a modest factor, so that it cannot underflow.
const TAIL: i32 = 8;
/// Beyond this, that factor comes from its asymptotic series.
const FAR_TAIL: i32 = 1000;

pub(super) fn rule_of(function: Unary) -> Rule {
    Rc::new(move |arguments, precision| Intervals::new(precision).unary(function, &arguments[0]))
}

/// exp(x²)·erfc(x), for x > 0.
fn scaled_erfc(x: &Enclosure<Float>, precision: Precision) -> Enclosure<Float> {
    let (integer, square) = (|n| Enclosure::integer(n, precision), x.mul(x));
    if x.lo < FAR_TAIL {
        return x.erfc().mul(&square.exp());
    }
    // The series alternates, and its error is less than the first term left out. Each term gains 5 bits or more.
    let (mut term, mut sum) = (integer(1), integer(0));
    for k in 0..precision.bits() as i32 / 4 {
        sum = sum.add(&term);
        term = term.mul(&integer(-2 * k - 1)).div(&square.add(&square));
        if term.abs().hi << precision.bits() < 1 {
            break;
        }
    }
    let error = term.abs().hi;
    sum.add(&Enclosure::new(-error.clone(), error)).div(&x.mul(&Enclosure::pi(precision).sqrt()))
}

impl Table {
    /// An odd function that is defined everywhere.
    fn odd(&mut self, function: Unary, x: &Form) -> Form {
        if x.is_zero() {
            return Form::default();
        }
        self.special_series(function, x).unwrap_or_else(|| {
            let sign = x.leading().cmp0();
            let atom = Atom::Call(format!("{function:?}"), vec![x.signed(sign)]);
            Form::atom(self.intern_with(atom, Some(rule_of(function)))).signed(sign)
        })
    }

    /// The sine and the cosine.
    pub fn sin_cos(&mut self, x: &Form) -> [Form; 2] {
        let pi = Monomial::atom(self.pi());
        let (multiple, rest) = x.split(|term| term.monomial == pi);
        if rest.leading() < 0 {
            let [sin, cos] = self.sin_cos(&x.negated());
            return [sin.negated(), cos];
        }
        let (part, quarters) = (multiple.leading() * 2u32).fract_floor(rug::Integer::new());
        let twelfths = Some(part.clone() * 6u32).filter(|twelfths| rest.is_zero() && twelfths.is_integer());
        let mut half_root = |n: u32| self.power(&n.into(), &(1, 2).into()).scaled(&(1, 2).into());
        let first = match twelfths.and_then(|twelfths| twelfths.numer().to_u32()) {
            Some(0) => [0.into(), 1.into()],
            Some(n @ 2..=4) => [half_root(n - 1), half_root(5 - n)],
            _ => self.sin_cos_atoms(&rest.plus(&Form::term(part / 2u32, pi))),
        };
        (0..quarters.mod_u(4)).fold(first, |[sin, cos], _| [cos, sin.negated()])
    }

    fn sin_cos_atoms(&mut self, x: &Form) -> [Form; 2] {
        let sin = self.odd(Unary::Sin, x);
        let cos = self.special_series(Unary::Cos, x).unwrap_or_else(|| {
            let id = self.intern_with(Atom::Call("Cos".into(), vec![x.clone()]), Some(rule_of(Unary::Cos)));
            self.entries[id].rewrite = Some((2, Form::from(1).minus(&self.expanded(&sin, 2))));
            Form::atom(id)
        });
        [sin, cos]
    }

    pub fn atan(&mut self, x: &Form) -> Form {
        let pi = Form::atom(self.pi());
        if let Some(unit) = x.rational().filter(|x| x.clone().abs() == 1) {
            return pi.scaled(&(unit / 4u32));
        }
        let value = self.enclose(x, 128);
        // atan x = ±π/2 − atan(1/x), which keeps what a huge x would lose.
        match (value.abs().lo > 1).then(|| self.divide(&1.into(), x)).flatten() {
            Some(inverse) => {
                let half = Rational::from((if value.lo > 0 { 1 } else { -1 }, 2));
                pi.scaled(&half).minus(&self.odd(Unary::Atan, &inverse))
            }
            None => self.odd(Unary::Atan, x),
        }
    }

    pub fn erf(&mut self, x: &Form) -> Form {
        let value = self.enclose(x, 128);
        if value.hi < -TAIL {
            return self.erf(&x.negated()).negated();
        } else if value.lo <= TAIL {
            return self.odd(Unary::Erf, x);
        }
        let rule: Rule = Rc::new(|arguments, precision| scaled_erfc(&arguments[0], precision));
        let factor =
            Form::atom(self.intern_with(Atom::Call("scaled erfc".into(), vec![x.clone()]), Some(rule)));
        let exponent = self.expanded(x, 2).negated();
        let gaussian = self.exp(&exponent);
        Form::from(1).minus(&self.multiply(&gaussian, &factor))
    }
}
