//! Sums, products, powers, exponentials and logarithms of forms.
//!
//! Every result is exact. A form that would grow too large becomes an atom, and so only loses its structure.

use std::cmp::Ordering;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::atoms::{Atom, Table};
use super::form::{Form, Id, Monomial, Term};
use crate::spec::expression::exact::bits;

const MOST_TERMS: usize = 1024;
/// The limit on terms once the budget is spent.
const FEW_TERMS: usize = 8;
const MOST_COEFFICIENT_BITS: u64 = 1 << 18;
/// A sum is multiplied out up to this power.
const MOST_EXPANDED: u32 = 64;
const MOST_DEPTH: u32 = 32;

impl Table {
    fn bundle(&mut self, form: &Form) -> Form {
        match form.single() {
            Some(term) if term.monomial.0.len() <= FEW_TERMS && form.bits() <= 4096 => form.clone(),
            _ if form.is_zero() => form.clone(),
            _ => Form::atom(self.intern(Atom::Bundle(form.clone()))),
        }
    }

    fn bounded(&mut self, form: Form) -> Form {
        let most = if self.work > 0 { MOST_TERMS } else { FEW_TERMS };
        if form.len() > most || form.bits() > MOST_COEFFICIENT_BITS { self.bundle(&form) } else { form }
    }

    pub fn add(&mut self, x: &Form, y: &Form) -> Form {
        self.afford(x.len().min(y.len()) as u64 + (x.bits() >> 11) * (y.bits() >> 11));
        self.bounded(x.plus(y))
    }

    pub fn multiply(&mut self, x: &Form, y: &Form) -> Form {
        let widest = |form: &Form| form.terms().map(|term| term.monomial.0.len()).max().unwrap_or(0);
        let (count, width) = (x.len() * y.len(), widest(x) + widest(y));
        let each = 1 + width as u64 / 4 + (x.bits() >> 11) * (y.bits() >> 11);
        let (x, y) = if count <= 4 * MOST_TERMS && self.afford(count as u64 * each) {
            (x.clone(), y.clone())
        } else {
            (self.bundle(x), self.bundle(y))
        };
        let mut terms = Vec::new();
        for (a, b) in x.terms().flat_map(|a| y.terms().map(move |b| (a, b))) {
            let product =
                self.rewritten(a.coefficient.clone() * &b.coefficient, a.monomial.times(&b.monomial));
            terms.extend(product.terms().cloned());
        }
        self.bounded(terms.into_iter().collect())
    }

    /// A term with its atoms' powers replaced, so that √2² is 2 and cos² is 1 − sin².
    fn rewritten(&mut self, mut coefficient: Rational, mut monomial: Monomial) -> Form {
        let mut sums = Vec::new();
        for (id, exponent) in &mut monomial.0 {
            let Some((degree, form)) = &self.entries[*id].rewrite else { continue };
            let Some(times) = (exponent.clone() / degree).floor().numer().to_i32() else { continue };
            match form.rational() {
                Some(n) if bits(&n) * u64::from(times.unsigned_abs()) <= MOST_COEFFICIENT_BITS => {
                    coefficient *= n.pow(times);
                }
                None if times > 0 && times.unsigned_abs() <= MOST_EXPANDED && self.work > 0 => {
                    sums.push((form.clone(), times.unsigned_abs()));
                }
                _ => continue,
            }
            *exponent -= times * *degree as i32;
        }
        let mut product = Form::term(coefficient, Monomial::of(monomial.0));
        for (sum, times) in sums {
            // Roots that nest this deeply spend the whole budget, which ends the recursion.
            self.afford(if self.depth < MOST_DEPTH { 1 } else { u64::MAX });
            self.depth += 1;
            let power = self.expanded(&sum, times);
            product = self.multiply(&product, &power);
            self.depth -= 1;
        }
        product
    }

    pub fn expanded(&mut self, x: &Form, power: u32) -> Form {
        match power {
            0 => 1.into(),
            1 => x.clone(),
            _ => {
                let half = self.expanded(x, power / 2);
                let square = self.multiply(&half, &half);
                if power % 2 == 1 { self.multiply(&square, x) } else { square }
            }
        }
    }

    /// A positive rational as a product of atoms.
    fn factor_rational(&mut self, value: &Rational) -> Monomial {
        self.factor(value.numer()).over(&self.factor(value.denom()))
    }

    /// A positive form as a positive rational times positive atoms.
    fn as_product(&mut self, x: &Form) -> Term {
        if let Some(term) = x.single().filter(|term| term.monomial.atoms().all(|id| self.is_positive(id))) {
            return term.clone();
        }
        let x = if self.afford(x.len() as u64) { x.clone() } else { self.bundle(x) };
        let common = x.common_factor(|id| self.is_positive(id) && self.entries[id].rewrite.is_none());
        let rest = x.over(&common);
        let coefficient = rest.leading().abs();
        let rest = rest.scaled(&coefficient.clone().recip());
        let group = rest.rational().is_none().then(|| Monomial::atom(self.intern(Atom::Group(rest))));
        Term { coefficient, monomial: common.times(&group.unwrap_or_default()) }
    }

    /// The coefficient is positive, and each atom can take its new exponent.
    fn raised(&mut self, Term { monomial, coefficient }: &Term, power: &Rational) -> Form {
        let short = power.numer().to_i32().filter(|times| {
            power.is_integer() && bits(coefficient) * u64::from(times.unsigned_abs()) <= MOST_COEFFICIENT_BITS
        });
        let (coefficient, monomial) = match short {
            Some(times) => (coefficient.clone().pow(times), monomial.clone()),
            None => (1.into(), self.factor_rational(coefficient).times(monomial)),
        };
        let power = self.rewritten(coefficient, monomial.raised(power));
        self.bounded(power)
    }

    /// xᵖ for a positive x.
    pub fn power(&mut self, x: &Form, power: &Rational) -> Form {
        self.power_series(x, power).unwrap_or_else(|| {
            let product = self.as_product(x);
            self.raised(&product, power)
        })
    }

    /// xⁿ, or `None` if n is negative and x may be 0.
    pub fn whole_power(&mut self, x: &Form, n: &Integer) -> Option<Form> {
        if let Some(n) = n.to_u32().filter(|n| *n <= MOST_EXPANDED) {
            return Some(self.expanded(x, n));
        }
        let signed = |power: Form, sign: Ordering| if n.is_odd() { power.signed(sign) } else { power };
        let invertible = |term: &&Term| term.monomial.atoms().all(|id| self.entries[id].sign.is_some());
        if let Some(Term { monomial, coefficient }) = x.single().filter(invertible) {
            let size = Term { monomial: monomial.clone(), coefficient: coefficient.clone().abs() };
            return Some(signed(self.raised(&size, &n.into()), coefficient.cmp0()));
        }
        match self.sign(x) {
            Some(Ordering::Equal) => (*n > 0).then(Form::default),
            Some(sign) => Some(signed(self.power(&x.signed(sign), &n.into()), sign)),
            None => (*n > 0).then(|| {
                Form::term(1.into(), Monomial(vec![(self.intern(Atom::Bundle(x.clone())), n.into())]))
            }),
        }
    }

    /// x / y, or `None` if y may be 0.
    pub fn divide(&mut self, x: &Form, y: &Form) -> Option<Form> {
        let inverse = self.whole_power(y, &(-1).into())?;
        let ratio = (x.len() == y.len() && x.len() > 1).then(|| x.leading() / y.leading());
        Some(
            ratio
                .filter(|ratio| y.scaled(ratio) == *x)
                .map_or_else(|| self.multiply(x, &inverse), Form::from),
        )
    }

    pub fn exp(&mut self, x: &Form) -> Form {
        let (x, correction) = self.exp_series(x);
        let x = if self.afford(x.len() as u64) { x } else { self.bundle(&x) };
        let factor = |Term { monomial, coefficient }: &Term| {
            let logarithm = match &monomial.0[..] {
                [(id, power)] if *power == 1 => Some(&self.entries[*id].atom),
                _ => None,
            };
            let base = match logarithm {
                Some(Atom::Ln(of)) => *of,
                _ => self.intern(Atom::Exp(monomial.clone())),
            };
            (base, coefficient.clone())
        };
        let monomial = Monomial::of(x.terms().map(factor));
        let product = self.rewritten(1.into(), monomial);
        self.multiply(&product, &correction)
    }

    /// Of a positive x.
    pub fn ln(&mut self, x: &Form) -> Form {
        if let Some(series) = self.ln_series(x) {
            return series;
        }
        let Term { monomial, coefficient } = self.as_product(x);
        let factors = self.factor_rational(&coefficient).times(&monomial);
        let logarithm = |(id, coefficient): (Id, Rational)| {
            let monomial = match &self.entries[id].atom {
                Atom::Exp(monomial) => monomial.clone(),
                _ => Monomial::atom(self.intern(Atom::Ln(id))),
            };
            Term { monomial, coefficient }
        };
        factors.0.into_iter().map(logarithm).collect()
    }
}
