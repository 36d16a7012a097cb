//! The height of a form: about how many bits it takes to write down, with the size of each of its parts.
//!
//! A number that is not 0 is seldom much smaller than 2^−height. Every term counts by its size, so one that
//! rounding would absorb, or that underflows, raises the height past the precision that would miss it.

use std::collections::{BTreeSet, HashMap};
use std::f64::consts::LOG2_E;

use rug::Float;

use super::atoms::{Atom, Table};
use super::enclose::is_in_range;
use super::form::{Form, Id, Monomial};
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::exact;

/// Near 0 or ∞, two functions may agree to this many orders of their argument.
const ORDERS: f64 = 4.0;
/// What one more function adds.
const STEP: f64 = 4.0;

/// The sum of the two greatest. It doubles along an iteration that could double the bits that cancel, as
/// Newton's does, and it does not grow with the length of a plain sum.
fn combined(heights: impl IntoIterator<Item = f64>) -> f64 {
    let top = |(first, second): (f64, f64), next: f64| (first.max(next), second.max(first.min(next)));
    let (first, second) = heights.into_iter().fold((0.0, 0.0), top);
    first + second
}

/// How many binary orders a number is from 1. One that may be 0 has no size to count.
fn orders(value: &Enclosure<Float>) -> f64 {
    match value.hi.get_exp() {
        _ if !is_in_range(value) => f64::INFINITY,
        Some(exponent) if !value.contains_zero() => f64::from(exponent).abs(),
        _ => 0.0,
    }
}

impl Table {
    pub fn height(&mut self, x: &Form, bits: u32) -> f64 {
        let (mut needed, mut pending) = (BTreeSet::new(), x.atoms().collect::<Vec<_>>());
        while let Some(id) = pending.pop() {
            if needed.insert(id) {
                pending.extend(self.entries[id].atom.parts());
            }
        }
        let mut known = HashMap::new();
        for id in needed {
            let height = match self.entries[id].atom.clone() {
                Atom::Integer(n) => n.significant_bits().into(),
                Atom::Exp(monomial) => self.height_of_monomial(&monomial, &known, bits),
                Atom::Ln(of) => known[&of] + ORDERS * orders(&self.estimate(id, bits).value),
                Atom::Group(form) | Atom::Bundle(form) => self.height_of_form(&form, &known, bits),
                Atom::Call(_, arguments) => combined(arguments.iter().map(|form| {
                    self.height_of_form(form, &known, bits) + ORDERS * orders(&self.enclose(form, bits))
                })),
                Atom::Interval(_) => f64::INFINITY,
            };
            known.insert(id, height + STEP);
        }
        self.height_of_form(x, &known, bits)
    }

    fn height_of_form(&mut self, x: &Form, known: &HashMap<Id, f64>, bits: u32) -> f64 {
        combined(x.terms().map(|term| {
            exact::bits(&term.coefficient) as f64 + self.height_of_monomial(&term.monomial, known, bits)
        }))
    }

    fn height_of_monomial(&mut self, monomial: &Monomial, known: &HashMap<Id, f64>, bits: u32) -> f64 {
        let mut size = 0.0;
        for (id, power) in &monomial.0 {
            size += if matches!(self.entries[*id].atom, Atom::Exp(_)) {
                let log = self.log(&Monomial(vec![(*id, power.clone())]), bits);
                log.abs().hi.to_f64() * LOG2_E + ORDERS * orders(&log)
            } else {
                orders(&self.estimate(*id, bits).value)
                    * power.to_f64().abs().clamp(f64::MIN_POSITIVE, f64::MAX)
            };
        }
        size + combined(monomial.0.iter().map(|(id, power)| known[id] + exact::bits(power) as f64))
    }
}
