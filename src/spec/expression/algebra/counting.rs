//! Factorials and binomial coefficients that are too long to multiply out.

use rug::{Integer, Rational};

use super::atoms::{Atom, Table};
use super::enclose::PRECISIONS;
use super::form::Form;
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{Binary, Unary, exact};

/// Factorials whose arguments are this close are multiples of one form, so that they cancel.
const NEAR: u32 = 64;
/// Stirling's series for ln n! goes on with 1/(c·n), 1/(c·n³), … for these c. What is left after any
/// term lies between 0 and the next.
const STIRLING: [i32; 5] = [12, -360, 1260, -1680, 1188];

impl Table {
    pub fn factorial(&mut self, x: &Form) -> Option<Form> {
        let x = x.rational().filter(|x| x.is_integer() && *x >= 0)?;
        if let Some(exact) = exact::unary(Unary::Factorial, &x) {
            return Some(exact.into());
        }
        let n = x.numer();
        let near = self.factorials.iter().find(|(known, _)| Integer::from(known - n).abs() <= NEAR);
        let Some((known, factorial)) = near else {
            let factorial = self.stirling(&x);
            self.factorials.push((n.clone(), factorial.clone()));
            return Some(factorial);
        };
        let steps = Integer::from(known - n).abs().to_u32()?;
        let product: Integer = (1..=steps).map(|step| Integer::from(n.min(known) + step)).product();
        Some(factorial.scaled(&if n < known { (1, product).into() } else { product.into() }))
    }

    /// √(2πn)·(n/e)ⁿ·exp(r/n), where r is enclosed. No part of it can overflow.
    fn stirling(&mut self, n: &Rational) -> Form {
        let number = |x: Rational| Enclosure::of_rational(&x, Precision::of_bits(PRECISIONS[1]));
        let square = number(n.clone().square().recip());
        let term = |k: usize| square.pow(&number(k.into())).div(&number(STIRLING[k].into()));
        let last = Enclosure::new(number(Rational::new()).lo, term(STIRLING.len() - 1).hi);
        let r = self.interval((0..STIRLING.len() - 1).fold(last, |sum, k| sum.add(&term(k))));
        let circumference = Form::atom(self.pi()).scaled(&(n.clone() * 2u32));
        let logarithm = (self.ln(&circumference).scaled(&(1, 2).into()))
            .plus(&self.ln(&n.into()).minus(&1.into()).scaled(n))
            .plus(&r.scaled(&n.clone().recip()));
        let factorial = self.exp(&logarithm);
        // Its parts cancel against a bound that has them too. An identity needs it whole.
        if self.series { factorial } else { Form::atom(self.intern(Atom::Bundle(factorial))) }
    }

    pub fn binomial(&mut self, n: &Form, k: &Form) -> Option<Form> {
        if let Some(exact) = exact::binary(Binary::Binomial, &n.rational()?, &k.rational()?) {
            return Some(exact.into());
        }
        let (all, chosen, rest) = (self.factorial(n)?, self.factorial(k)?, self.factorial(&n.minus(k))?);
        let orders = self.multiply(&chosen, &rest);
        self.divide(&all, &orders)
    }
}
