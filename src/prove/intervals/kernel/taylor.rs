//! Taylor forms: a term as a polynomial in the offset t of one variable from a centre.
//!
//! At each point of the box, the term is c₀ + c₁t + … + cₙtⁿ for some numbers that the coefficients
//! stand for. The last takes in the remainder. Parts of a term that nearly cancel do so coefficient
//! by coefficient, before t is replaced by its range.

use rug::{Float, Rational};

use super::Operator::{Add, Div, Mul, Power, Sub};
use super::coefficient::{Coefficient, Coefficients};
use super::series::Equation;
use super::{Context, End, Form, Function, Operator, Term};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};

/// Where, how far and how finely a term is expanded.
#[derive(Clone, Debug)]
pub(crate) struct Expansion {
    pub variable: usize,
    pub centre: Rational,
    pub order: usize,
    pub bits: u32,
}

/// The coefficients, from the constant one up.
type TaylorForm = Vec<Coefficient>;

/// Arithmetic on Taylor forms. `None` means that there is no form, or that it costs too much.
struct TaylorForms<'a> {
    arithmetic: Coefficients<'a>,
    order: usize,
    /// The range of t.
    offsets: Coefficient,
}

impl Expansion {
    /// Encloses the term over the box.
    pub(super) fn enclose(&self, context: &Context, term: &Term) -> Option<Enclosure<Float>> {
        let precision = Precision::of_bits(self.bits);
        let [below, above] = End::BOTH.map(|end| match context.range(self.variable).value(end) {
            Some(end) => Enclosure::<Float>::of_rational(&(end - &self.centre).into(), precision),
            None => Enclosure::entire(precision),
        });
        // A range whose ends have crossed is empty, so any enclosure will do that is well formed.
        let offsets = Enclosure::new(below.lo.clone(), above.hi.max(&below.lo));
        // Exact coefficients are slow, and help only where the form vanishes at an end or beyond it.
        let centre = if offsets.lo >= 0 || offsets.hi <= 0 {
            Coefficient::exact(&self.centre)
        } else {
            Coefficient::Enclosed(Enclosure::of_rational(&self.centre, precision))
        };
        let constant = |hull: &Enclosure<f64>| vec![Coefficient::Enclosed(hull.converted(precision))];
        let mut variables: Vec<_> = context.hulls().iter().map(constant).collect();
        variables[self.variable] = vec![centre, Coefficient::exact(1)];
        let arithmetic = Coefficients { precision, meter: &context.meter };
        let forms = TaylorForms { arithmetic, order: self.order, offsets: Coefficient::Enclosed(offsets) };
        forms.range(&forms.expand(term, &variables)?)
    }
}

fn is_positive(value: &Enclosure<Float>) -> bool {
    value.defined == Defined::Everywhere && value.lo > 0
}

/// The form times t.
fn shifted(p: &[Coefficient]) -> TaylorForm {
    [&[Coefficient::exact(0)], p].concat()
}

impl TaylorForms<'_> {
    /// The value over all the offsets, by Horner's rule.
    fn horner(&self, p: &[Coefficient]) -> Option<Coefficient> {
        p.iter().rev().try_fold(Coefficient::exact(0), |rest, c| {
            self.arithmetic.binary(Add, c, &self.arithmetic.binary(Mul, &self.offsets, &rest)?)
        })
    }

    fn range(&self, p: &[Coefficient]) -> Option<Enclosure<Float>> {
        Some(self.arithmetic.interval(&self.horner(p)?))
    }

    fn add(&self, p: &[Coefficient], q: &[Coefficient]) -> Option<TaylorForm> {
        let tail = if p.len() > q.len() { &p[q.len()..] } else { &q[p.len()..] };
        let sums = p.iter().zip(q).map(|(c, d)| self.arithmetic.binary(Add, c, d));
        sums.chain(tail.iter().cloned().map(Some)).collect()
    }

    fn scale(&self, factor: &Coefficient, p: &[Coefficient]) -> Option<TaylorForm> {
        self.arithmetic.meter.spend(1 + p.len() as u64 / 8)?;
        p.iter().map(|c| self.arithmetic.binary(Mul, factor, c)).collect()
    }

    fn negate(&self, p: &[Coefficient]) -> Option<TaylorForm> {
        self.scale(&Coefficient::exact(-1), p)
    }

    fn multiply(&self, p: &[Coefficient], q: &[Coefficient]) -> Option<TaylorForm> {
        let mut product =
            p.iter().rev().try_fold(Vec::new(), |rest, c| self.add(&self.scale(c, q)?, &shifted(&rest)))?;
        if product.len() > self.order {
            let tail = product.split_off(self.order);
            product.push(self.horner(&tail)?);
        }
        Some(product)
    }

    /// The equation's function of a form, by its series around the constant coefficient, with
    /// Lagrange's remainder.
    fn compose(&self, equation: &Equation, p: &[Coefficient]) -> Option<TaylorForm> {
        let Self { arithmetic, order, .. } = self;
        let (centre, rest) = p.split_first()?;
        if rest.is_empty() {
            return Some(vec![arithmetic.evaluate(&equation.solution, &[centre])?]);
        }
        let (start, range) = (arithmetic.interval(centre), self.range(p)?);
        let between = Coefficient::Enclosed(Enclosure { hi: start.max(&range).hi, ..start.min(&range) });
        is_positive(&arithmetic.interval(&arithmetic.evaluate(&equation.guard, &[&between])?))
            .then_some(())?;
        let near = equation.derivatives(arithmetic, centre, *order)?;
        let far = equation.derivatives(arithmetic, &between, *order)?;
        // `power` is uᵏ / k!, where u is the form less its constant coefficient.
        let (u, mut sum, mut power) = (shifted(rest), Vec::new(), vec![Coefficient::exact(1)]);
        for (k, derivative) in near[..*order].iter().enumerate() {
            sum = self.add(&sum, &self.scale(derivative, &power)?)?;
            power = self.multiply(&self.scale(&Coefficient::exact((1, k + 1)), &u)?, &power)?;
        }
        self.add(&sum, &self.scale(&far[*order], &power)?)
    }

    fn unary(&self, function: Function, p: &[Coefficient]) -> Option<TaylorForm> {
        match (function, Equation::of(function)) {
            (Function::Neg, _) => self.negate(p),
            (Function::Whole(n), _) if p.len() > 1 => {
                (0..n).try_fold(vec![Coefficient::exact(1)], |power, _| self.multiply(p, &power))
            }
            (_, Some(equation)) => self.compose(&equation, p),
            (_, None) => Some(vec![self.arithmetic.unary(function, &self.horner(p)?)?]),
        }
    }

    fn binary(&self, operator: Operator, p: &[Coefficient], q: &[Coefficient]) -> Option<TaylorForm> {
        match operator {
            Add => self.add(p, q),
            Sub => self.add(p, &self.negate(q)?),
            Mul => self.multiply(p, q),
            Div => self.multiply(p, &self.compose(&Equation::of_reciprocal(), q)?),
            Power => {
                is_positive(&self.range(p)?).then_some(())?;
                self.unary(Function::Exp, &self.multiply(q, &self.unary(Function::Ln, p)?)?)
            }
            _ => Some(vec![self.arithmetic.binary(operator, &self.horner(p)?, &self.horner(q)?)?]),
        }
    }

    fn expand(&self, term: &Term, variables: &[TaylorForm]) -> Option<TaylorForm> {
        let of = |part| self.expand(part, variables);
        match term.form() {
            Form::Number(_) | Form::Pi => Some(vec![self.arithmetic.evaluate(term, &[])?]),
            Form::Variable(x) => Some(variables[*x].clone()),
            Form::Unary(function, a) => self.unary(*function, &of(a)?),
            Form::Binary(operator, a, b) => self.binary(*operator, &of(a)?, &of(b)?),
        }
    }
}
