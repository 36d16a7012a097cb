//! Enclosures of terms.

use super::{Form, Function, Operator, Term};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Defined, Enclosure};

/// Encloses `term` in doubles, where variable `x` lies in `values[x]`.
pub(crate) fn enclose(term: &Term, values: &[Enclosure<f64>]) -> Enclosure<f64> {
    let fresh = || node(term, values, Precision::F64, |part| enclose(part, values));
    if term.variables() == 0 { term.cached_value().get_or_init(fresh).clone() } else { fresh() }
}

pub(super) fn enclose_at<B: Bound>(
    term: &Term,
    values: &[Enclosure<B>],
    precision: Precision,
) -> Enclosure<B> {
    node(term, values, precision, |part| enclose_at(part, values, precision))
}

fn node<B: Bound>(
    term: &Term,
    values: &[Enclosure<B>],
    precision: Precision,
    of: impl Fn(&Term) -> Enclosure<B>,
) -> Enclosure<B> {
    match term.form() {
        Form::Number(value) => Enclosure::of_rational(value, precision),
        Form::Variable(x) => values[*x].clone(),
        Form::Pi => Enclosure::pi(precision),
        Form::Unary(function, a) => {
            let a = of(a);
            match function {
                Function::Neg => a.neg(),
                Function::Sqrt => a.max(&Enclosure::integer(0, precision)).sqrt(),
                Function::Ln => a.ln(),
                Function::Exp => a.exp(),
                Function::Abs => a.abs(),
                Function::Whole(n) => a.pow(&Enclosure::point(B::from_int((*n).into(), precision))),
            }
        }
        Form::Binary(operator, a, b) => {
            let (a, b) = (of(a), of(b));
            match operator {
                Operator::Add => a.add(&b),
                Operator::Sub => a.sub(&b),
                Operator::Mul => a.mul(&b),
                Operator::Div => a.div(&b),
                Operator::Power => power(&a, &b),
                Operator::Min => a.min(&b),
                Operator::Max => a.max(&b),
            }
        }
    }
}

/// Goes through the logarithm as Coq does, so that Coq's enclosure is no wider.
fn power<B: Bound>(base: &Enclosure<B>, exponent: &Enclosure<B>) -> Enclosure<B> {
    let of = |base: &Enclosure<B>| exponent.mul(&base.ln()).exp();
    if base.lo.is_positive() {
        of(base)
    } else if base.hi.is_positive() && base.is_bounded() && !exponent.lo.is_negative() {
        Enclosure { lo: base.lo.int(0), ..of(&Enclosure::point(base.hi.clone())) }
    } else {
        Enclosure::entire(base.precision()).at_most(Defined::Perhaps)
    }
}
