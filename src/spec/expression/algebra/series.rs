//! Functions of an argument too tiny for any precision, as the start of a series with its remainder.
//!
//! This decides ln(1 + u) < u at u = exp(−10⁹). Remainders do not cancel, so what it leaves open is tried without it.

use rug::{Float, Integer, Rational};

use super::atoms::Table;
use super::enclose::{PRECISIONS, sign_of};
use super::form::Form;
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::Unary;

/// The power of the remainder.
const ORDER: u32 = 8;
/// An argument is tiny below 2⁻¹⁰²⁴. If coefficient k is at most 2⁶⁴ᵏ, those after the remainder's then change
/// it by less than 2⁻⁴⁰⁰.
const TINY_BITS: u32 = 1024;
const MOST_GROWTH_BITS: u32 = 63;
const REMAINDER_BITS: u32 = 400;
const BITS: u32 = PRECISIONS[1];

fn is_tiny(value: &Enclosure<Float>) -> bool {
    value.is_bounded() && value.abs().hi << TINY_BITS < 1
}

fn inverse_factorial(k: u32) -> Rational {
    Rational::from((1, Integer::from(Integer::factorial(k))))
}

impl Table {
    fn sum_series(&mut self, u: &Form, coefficient: impl Fn(u32) -> Rational) -> Form {
        let error = Float::with_val(BITS, 1) >> REMAINDER_BITS;
        let last = Enclosure::of_rational(&coefficient(ORDER), Precision::of_bits(BITS));
        let remainder = self.interval(last.add(&Enclosure::new(-error.clone(), error)));
        (0..ORDER).rev().fold(remainder, |tail, k| self.multiply(&tail, u).plus(&coefficient(k).into()))
    }

    /// The tiny terms of a form, and the others.
    fn tiny_terms(&mut self, x: &Form) -> (Form, Form) {
        let tiny: Form = x.terms().filter(|term| is_tiny(&self.enclose_term(term, BITS))).cloned().collect();
        let others = x.minus(&tiny);
        (tiny, others)
    }

    /// A positive x as b·(1 + u), for a tiny u that is not 0.
    fn nearly(&mut self, x: &Form) -> Option<(Form, Form)> {
        if !self.series || x.len() < 2 {
            return None;
        }
        let scale = self.dominant(x, BITS);
        let (tiny, others) = self.tiny_terms(&x.over(&scale));
        let main = self.enclose(&others, BITS);
        if tiny.is_zero() || !sign_of(&main)?.is_gt() || !is_tiny(&self.enclose(&tiny, BITS).div(&main)) {
            return None;
        }
        self.series = false;
        let u = self.divide(&tiny, &others);
        self.series = true;
        Some((self.multiply(&others, &Form::term(1.into(), scale)), u?))
    }

    pub fn power_series(&mut self, x: &Form, power: &Rational) -> Option<Form> {
        let (base, u) = self.nearly(x)?;
        if power.clone().abs() >> MOST_GROWTH_BITS > 1 {
            let log = self.ln(x).scaled(power);
            return Some(self.exp(&log));
        }
        let choose = |k: u32| (0..k).map(|j| power.clone() - j).product::<Rational>() * inverse_factorial(k);
        let (main, series) = (self.power(&base, power), self.sum_series(&u, choose));
        Some(self.multiply(&main, &series))
    }

    pub fn ln_series(&mut self, x: &Form) -> Option<Form> {
        let (base, u) = self.nearly(x)?;
        let coefficient =
            |k: u32| if k == 0 { Rational::new() } else { Rational::from((k as i32 % 2 * 2 - 1, k)) };
        Some(self.ln(&base).plus(&self.sum_series(&u, coefficient)))
    }

    /// The exponent without its tiny terms, and the exponential of those.
    pub fn exp_series(&mut self, x: &Form) -> (Form, Form) {
        match self.series.then(|| self.tiny_terms(x)) {
            Some((tiny, others)) if !tiny.is_zero() && is_tiny(&self.enclose(&tiny, BITS)) => {
                (others, self.sum_series(&tiny, inverse_factorial))
            }
            _ => (x.clone(), 1.into()),
        }
    }

    /// The sine, cosine, arctangent or error function of a tiny x.
    pub fn special_series(&mut self, function: Unary, x: &Form) -> Option<Form> {
        if !self.series || !is_tiny(&self.enclose(x, BITS)) {
            return None;
        }
        let series = self.sum_series(x, |k| {
            let size = match function {
                _ if (k % 2 == 0) != (function == Unary::Cos) => Rational::new(),
                Unary::Atan => (1, k).into(),
                Unary::Erf => inverse_factorial(k / 2) * 2 / k,
                _ => inverse_factorial(k),
            };
            if k / 2 % 2 == 0 { size } else { -size }
        });
        if function != Unary::Erf {
            return Some(series);
        }
        let pi = Form::atom(self.pi());
        let scale = self.power(&pi, &(-1, 2).into());
        Some(self.multiply(&series, &scale))
    }
}
