//! Enclosures of atoms and forms. A size beyond MPFR's exponents is kept as its logarithm.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use rug::{Float, Rational};

use super::atoms::{Atom, Table};
use super::form::{Form, Id, Monomial, Term};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};

type Interval = Enclosure<Float>;

/// The precisions that are tried in turn.
pub(super) const PRECISIONS: [u32; 3] = [128, 1024, 4096];
/// Past this binary exponent an enclosure may have overflowed or underflowed.
const MOST_EXPONENT: u32 = 1 << 28;

/// What one precision says of an atom.
#[derive(Clone)]
pub(super) struct Estimate {
    pub value: Interval,
    /// The logarithm of its size, where that says more than the value does.
    log: Option<Interval>,
    pub sign: Option<Ordering>,
}

/// The sign of an enclosure that excludes 0.
pub(super) fn sign_of(value: &Interval) -> Option<Ordering> {
    let sign = if value.lo > 0 { Ordering::Greater } else { Ordering::Less };
    (value.defined == Defined::Everywhere && !value.contains_zero()).then_some(sign)
}

pub(super) fn is_in_range(value: &Interval) -> bool {
    let modest = |end: &Float| end.get_exp().unwrap_or(0).unsigned_abs() < MOST_EXPONENT;
    value.is_bounded() && modest(&value.lo) && modest(&value.hi)
}

/// Whether all of it is too tiny or too huge for MPFR, so that more bits would not narrow it.
pub(super) fn is_past_range(value: &Interval) -> bool {
    let size = value.abs();
    let exponent = |end: &Float| i64::from(end.get_exp().unwrap_or(0));
    exponent(&size.hi) <= -i64::from(MOST_EXPONENT) || exponent(&size.lo) >= i64::from(MOST_EXPONENT)
}

fn number(value: &Rational, bits: u32) -> Interval {
    Enclosure::of_rational(value, Precision::of_bits(bits))
}

impl Table {
    /// Goes through the missing atoms in order, since a sequence nests them too deeply for recursion.
    pub fn estimate(&mut self, id: Id, bits: u32) -> Estimate {
        self.bits = self.bits.max(bits);
        let known = self.estimates.entry(bits).or_default();
        let (mut missing, mut pending) = (BTreeSet::new(), vec![id]);
        while let Some(id) = pending.pop() {
            if !known.contains_key(&id) && missing.insert(id) {
                pending.extend(self.entries[id].atom.parts());
            }
        }
        for id in missing {
            let estimate = self.evaluate(id, bits);
            self.estimates.entry(bits).or_default().insert(id, estimate);
        }
        self.estimates[&bits][&id].clone()
    }

    fn evaluate(&mut self, id: Id, bits: u32) -> Estimate {
        let plain = |value: Interval| Estimate { sign: sign_of(&value), value, log: None };
        let arguments = match self.entries[id].atom.clone() {
            Atom::Integer(n) => return plain(number(&n.into(), bits)),
            Atom::Ln(of) => return plain(self.log_of(of, bits)),
            Atom::Exp(monomial) => {
                let log = self.enclose_monomial(&monomial, bits);
                return Estimate { value: log.exp(), log: Some(log), sign: Some(Ordering::Greater) };
            }
            Atom::Group(form) | Atom::Bundle(form) => {
                let (factor, rest) = self.factored(&form, bits);
                let log = (!factor.0.is_empty()).then(|| self.log(&factor, bits).add(&rest.abs().ln()));
                let value = self.enclose_monomial(&factor, bits).mul(&rest);
                return Estimate { value, log, sign: sign_of(&rest) };
            }
            Atom::Call(_, arguments) => arguments.iter().map(|form| self.enclose(form, bits)).collect(),
            Atom::Interval(_) => Vec::new(),
        };
        let precision = Precision::of_bits(bits);
        let rule = self.entries[id].rule.as_ref();
        plain(rule.map_or_else(|| Enclosure::entire(precision), |rule| rule(&arguments, precision)))
    }

    fn log_of(&mut self, id: Id, bits: u32) -> Interval {
        let Estimate { value, log, .. } = self.estimate(id, bits);
        log.unwrap_or_else(|| value.abs().ln())
    }

    /// The logarithm of a monomial's size.
    pub fn log(&mut self, monomial: &Monomial, bits: u32) -> Interval {
        let add = |sum: Interval, (id, power): &(Id, Rational)| {
            sum.add(&self.log_of(*id, bits).mul(&number(power, bits)))
        };
        monomial.0.iter().fold(number(&Rational::new(), bits), add)
    }

    fn multiplied_out(&mut self, monomial: &Monomial, bits: u32) -> Interval {
        let multiply = |product: Interval, (id, power): &(Id, Rational)| {
            product.mul(&match self.estimate(*id, bits) {
                Estimate { value, .. } if *power == 1 => value,
                Estimate { log: Some(log), sign: Some(Ordering::Greater), .. } => {
                    log.mul(&number(power, bits)).exp()
                }
                Estimate { value, .. } if *power.denom() == 2 => {
                    value.sqrt().pow(&number(&power.numer().into(), bits))
                }
                Estimate { value, .. } => value.pow(&number(power, bits)),
            })
        };
        monomial.0.iter().fold(number(&1.into(), bits), multiply)
    }

    fn enclose_monomial(&mut self, monomial: &Monomial, bits: u32) -> Interval {
        let product = self.multiplied_out(monomial, bits);
        if is_in_range(&product) && sign_of(&product).is_some() {
            return product;
        }
        // One factor may have overflowed where another underflowed.
        let positive = monomial.only(|id| self.is_positive(id));
        self.log(&positive, bits).exp().mul(&self.multiplied_out(&monomial.over(&positive), bits))
    }

    pub fn enclose_term(&mut self, term: &Term, bits: u32) -> Interval {
        self.enclose_monomial(&term.monomial, bits).mul(&number(&term.coefficient, bits))
    }

    fn sum(&mut self, form: &Form, bits: u32) -> Interval {
        form.terms().fold(number(&Rational::new(), bits), |sum, term| sum.add(&self.enclose_term(term, bits)))
    }

    /// The positive atoms of a form's largest term.
    pub fn dominant(&mut self, form: &Form, bits: u32) -> Monomial {
        let mut largest: Option<Monomial> = None;
        for term in form.terms() {
            let positive = term.monomial.only(|id| self.is_positive(id));
            // Dividing first cancels exponents exactly, however large they are.
            if largest.as_ref().is_none_or(|largest| self.log(&positive.over(largest), bits).lo > 0) {
                largest = Some(positive);
            }
        }
        largest.unwrap_or_default()
    }

    /// A positive factor, and an enclosure of the form over it, which is within range where that can be done.
    pub fn factored(&mut self, form: &Form, bits: u32) -> (Monomial, Interval) {
        let sum = self.sum(form, bits);
        if is_in_range(&sum) {
            return (Monomial::default(), sum);
        }
        let factor = self.dominant(form, bits);
        let rest = self.sum(&form.over(&factor), bits);
        (factor, rest)
    }

    pub fn enclose(&mut self, form: &Form, bits: u32) -> Interval {
        let (factor, rest) = self.factored(form, bits);
        self.enclose_monomial(&factor, bits).mul(&rest)
    }
}
