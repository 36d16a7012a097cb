//! Enclosures of terms.

use super::{Form, Function, Operator, Term};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Defined, Enclosure};

/// Encloses `term` in doubles, where variable `x` lies in `values[x]`.
pub(crate) fn enclose(term: &Term, values: &[Enclosure<f64>]) -> Enclosure<f64> {
    let fresh = || node(term, values, Precision::F64, |part| enclose(part, values));
    if term.variables() == 0 { term.cached_value().get_or_init(fresh).clone() } else { fresh() }
}

pub(crate) fn enclose_at<B: Bound>(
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
        Form::Unary(function, a) => unary(*function, &of(a)),
        Form::Binary(operator, a, b) => binary(*operator, &of(a), &of(b)),
    }
}

fn at_least_zero<B: Bound>(a: &Enclosure<B>) -> Enclosure<B> {
    a.max(&Enclosure::integer(0, a.precision()))
}

pub(super) fn unary<B: Bound>(function: Function, a: &Enclosure<B>) -> Enclosure<B> {
    match function {
        Function::Neg => a.neg(),
        Function::Sqrt => at_least_zero(a).sqrt(),
        Function::Ln => a.ln(),
        Function::Exp => a.exp(),
        Function::Abs => a.abs(),
        Function::Sin => wave(a, Enclosure::sin, 1.5),
        Function::Cos => wave(a, Enclosure::cos, 3.0),
        Function::Atan => a.atan(),
        Function::Erf => a.erf(),
        Function::Erfc => a.erfc(),
        Function::Factorial => Enclosure { defined: a.defined, ..at_least_zero(a).floor().factorial() },
        Function::Whole(n) => a.pow(&Enclosure::point(a.lo.int(n.into()))),
    }
}

pub(super) fn binary<B: Bound>(operator: Operator, a: &Enclosure<B>, b: &Enclosure<B>) -> Enclosure<B> {
    match operator {
        Operator::Add => a.add(b),
        Operator::Sub => a.sub(b),
        Operator::Mul => a.mul(b),
        Operator::Div => a.div(b),
        Operator::Power => power(a, b),
        Operator::Min => a.min(b),
        Operator::Max => a.max(b),
        Operator::Binomial => {
            Enclosure { defined: a.defined.min(b.defined), ..at_least_zero(a).floor().binomial(&b.floor()) }
        }
    }
}

/// A sine or a cosine. Coq's enclosure is the tightest only up to `tight`, so beyond that this
/// uses only that the slope is at most 1.
fn wave<B: Bound>(
    angle: &Enclosure<B>,
    function: fn(&Enclosure<B>) -> Enclosure<B>,
    tight: f64,
) -> Enclosure<B> {
    if angle.is_undefined() || angle.abs().hi.to_f64() <= tight {
        return function(angle);
    }
    let [least, greatest] = [-1, 1].map(|end| Enclosure::integer(end, angle.precision()));
    if angle.width().to_f64() > 2.0 {
        return Enclosure { hi: greatest.hi, ..least }.at_most(angle.defined);
    }
    let middle = Enclosure::point(angle.middle());
    let distance = angle.sub(&middle).abs();
    function(&middle).add(&Enclosure { lo: -distance.hi.clone(), ..distance }).max(&least).min(&greatest)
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
