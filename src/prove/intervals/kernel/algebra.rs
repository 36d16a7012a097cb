//! The normal form of a term. A rule that needs a positive argument applies only where that is known.
//!
//! `None` means that the budget ran out or that the form grew too large.

use std::cell::RefCell;
use std::collections::BTreeMap;

use rug::Rational;
use rug::ops::Pow;

use super::polynomial::bits;
use super::{Context, Form, Function, Monomial, Operator, Polynomial, Powers, Term, tables};

const MOST_TERMS: usize = 200;
const MOST_FACTORS: usize = 200;
const MOST_BITS: u64 = 1 << 14;
/// How many times common factors are taken out. Expanding a sum can bring new ones.
const CLEARINGS: usize = 8;
/// What the product of two monomials costs.
const BOXES_IN_A_PRODUCT: u64 = 2;

pub(crate) struct Algebra {
    context: Context,
    /// Primitive polynomials that the facts say are positive.
    known: Vec<Polynomial>,
    forms: RefCell<BTreeMap<Term, Polynomial>>,
    factors: RefCell<BTreeMap<Term, Option<Powers>>>,
}

impl Algebra {
    pub fn new(context: &Context) -> Self {
        let with = |known| Self {
            context: context.clone(),
            known,
            forms: RefCell::default(),
            factors: RefCell::default(),
        };
        context.signs().filter(|(_, fact)| fact.strict).fold(with(Vec::new()), |algebra, (_, fact)| {
            let learnt = algebra.normal(&fact.term).and_then(|form| algebra.primitive(&form));
            with(algebra.known.into_iter().chain(learnt.map(|(_, rest)| rest)).collect())
        })
    }

    pub fn normal(&self, term: &Term) -> Option<Polynomial> {
        self.context.meter.spend(1)?;
        if let Some(form) = self.forms.borrow().get(term) {
            return Some(form.clone());
        }
        let form = self.level(term).filter(|form| form.len() <= MOST_TERMS)?;
        self.forms.borrow_mut().insert(term.clone(), form.clone());
        Some(form)
    }

    /// Whether the term is 0 throughout the context.
    pub fn vanishes(&self, term: &Term) -> bool {
        self.normal(term).and_then(|form| self.primitive(&form)).is_some_and(|(_, rest)| rest.is_empty())
    }

    /// Takes out common factors and denominators: the polynomial is the powers times what is left.
    pub fn primitive(&self, form: &Polynomial) -> Option<(Powers, Polynomial)> {
        let (mut taken, mut rest) = (Powers::default(), form.clone());
        for _ in 0..CLEARINGS {
            let common = rest.common();
            if common.is_empty() {
                break;
            }
            rest = self.multiply(&common.scaled(-1).into(), &rest)?;
            taken = taken.plus(1, &common);
        }
        let content = rest.content();
        let taken =
            taken.plus(1, &Powers::factorise(content.numer())).plus(-1, &Powers::factorise(content.denom()));
        Some((taken, rest.scaled(content.recip())))
    }

    /// The term as a product of powers, if it is known to be positive.
    pub fn factor(&self, term: &Term) -> Option<Powers> {
        if let Some(powers) = self.factors.borrow().get(term) {
            return powers.clone();
        }
        let by_parts = || match term.form() {
            Form::Binary(Operator::Mul, a, b) => Some(self.factor(a)?.plus(1, &self.factor(b)?)),
            Form::Binary(Operator::Div, a, b) => Some(self.factor(a)?.plus(-1, &self.factor(b)?)),
            Form::Binary(Operator::Power, a, b) => {
                b.as_number().and_then(|k| Some(self.factor(a)?.scaled(k)))
            }
            Form::Unary(Function::Sqrt, a) => Some(self.factor(a)?.scaled((1, 2))),
            Form::Unary(Function::Whole(n), a) => Some(self.factor(a)?.scaled(*n)),
            _ => None,
        };
        let powers = by_parts().or_else(|| {
            let (taken, rest) = self.primitive(&self.normal(term)?)?;
            if rest.len() < 2 {
                return (rest == Polynomial::constant(1)).then_some(taken);
            }
            self.is_positive(&rest).then(|| taken.plus(1, &Powers::one(rest.term())))
        });
        self.factors.borrow_mut().insert(term.clone(), powers.clone());
        powers
    }

    pub fn multiply(&self, p: &Polynomial, q: &Polynomial) -> Option<Polynomial> {
        self.context.meter.spend((p.len() * q.len()) as u64 * BOXES_IN_A_PRODUCT)?;
        let mut product = Polynomial::default();
        for ((m, j), (n, k)) in p.iter().flat_map(|first| q.iter().map(move |second| (first, second))) {
            let (monomial, weight) = (m.times(n), Rational::from(j * k));
            if bits(&weight) > MOST_BITS || monomial.plain.len() > MOST_FACTORS {
                return None;
            }
            product = product.plus(weight, &self.settle(monomial)?);
        }
        (product.len() <= MOST_TERMS).then_some(product)
    }

    /// Works out the whole part of each exponent on a number, and expands it on a sum.
    fn settle(&self, mut monomial: Monomial) -> Option<Polynomial> {
        let has_excess = |(base, exponent): &(&Term, &Rational)| match base.form() {
            Form::Number(_) => **exponent < 0 || **exponent >= 1,
            Form::Binary(Operator::Add, ..) => **exponent >= 1,
            _ => false,
        };
        let Some((base, exponent)) = monomial.powers.iter().find(has_excess) else {
            return Some(Polynomial::one(monomial));
        };
        let (base, whole) = (base.clone(), exponent.clone().floor().numer().to_i32()?);
        let expanded = match base.as_number() {
            Some(value) if bits(value) * u64::from(whole.unsigned_abs()) > MOST_BITS => return None,
            Some(value) => Polynomial::constant(value.pow(whole)),
            None => self.raise(&self.normal(&base)?, whole.unsigned_abs())?,
        };
        monomial.powers.insert(base, (-whole).into());
        self.multiply(&Polynomial::one(monomial), &expanded)
    }

    fn raise(&self, form: &Polynomial, times: u32) -> Option<Polynomial> {
        (0..times).try_fold(Polynomial::constant(1), |power, _| self.multiply(form, &power))
    }

    fn of_powers(&self, powers: Powers) -> Option<Polynomial> {
        self.settle(Monomial { plain: Vec::new(), powers })
    }

    fn is_positive(&self, form: &Polynomial) -> bool {
        form.is_termwise_positive()
            || self.known.contains(form)
            || self.context.bounds_above_zero(&form.term())
    }

    /// A term that is not looked into.
    fn atom(&self, term: &Term) -> Polynomial {
        let plain = Polynomial::plain(term);
        if self.is_positive(&plain) {
            Powers::one(term.clone()).into()
        } else if self.is_positive(&plain.scaled(-1)) {
            Polynomial::from(Powers::one(term.negated())).scaled(-1)
        } else {
            plain
        }
    }

    fn tidy(&self, term: &Term) -> Option<Term> {
        Some(self.normal(term)?.term())
    }

    fn logarithm(&self, powers: &Powers) -> Option<Polynomial> {
        powers.iter().try_fold(Polynomial::default(), |sum, (base, exponent)| {
            let logarithm = match base.argument(Function::Exp) {
                Some(inner) => self.normal(inner)?,
                None => self.atom(&base.apply(Function::Ln)),
            };
            Some(sum.plus(exponent, &logarithm))
        })
    }

    fn exponential(&self, form: &Polynomial) -> Option<Polynomial> {
        let undone = |term: &Term| self.factor(term.argument(Function::Ln)?);
        self.of_powers(form.iter().fold(Powers::default(), |product, (monomial, k)| {
            let term = monomial.term();
            let powers = undone(&term).or_else(|| Some(undone(term.argument(Function::Neg)?)?.scaled(-1)));
            product.plus(k, &powers.unwrap_or_else(|| Powers::one(term.apply(Function::Exp))))
        }))
    }

    fn quotient(&self, a: &Term, b: &Term) -> Option<Polynomial> {
        let reciprocal = if let Some(powers) = self.factor(b) {
            powers.scaled(-1).into()
        } else if let Some(powers) = self.factor(&b.negated()) {
            Polynomial::from(powers.scaled(-1)).scaled(-1)
        } else {
            self.atom(&Term::number(1).over(&self.tidy(b)?))
        };
        self.multiply(&self.normal(a)?, &reciprocal)
    }

    fn power(&self, a: &Term, b: &Term) -> Option<Polynomial> {
        match (self.factor(a), b.as_number()) {
            (Some(powers), Some(k)) => self.of_powers(powers.scaled(k)),
            (Some(powers), None) => {
                self.exponential(&self.multiply(&self.normal(b)?, &self.logarithm(&powers)?)?)
            }
            _ if self.normal(b)?.is_empty() => Some(Polynomial::constant(1)),
            _ if self.normal(a)?.is_empty() && self.is_positive(&self.normal(b)?) => {
                Some(Polynomial::default())
            }
            _ => Some(self.atom(&self.tidy(a)?.join(Operator::Power, &self.tidy(b)?))),
        }
    }

    /// The whole number that a term is, if its normal form shows one.
    fn whole_number(&self, term: &Term) -> Option<i32> {
        self.tidy(term)?.as_number().filter(|value| value.is_integer())?.numer().to_i32()
    }

    fn binomial(&self, n: &Term, k: &Term) -> Option<Polynomial> {
        match self.whole_number(n).zip(self.whole_number(k)).and_then(|(n, k)| tables::binomial(n, k)) {
            Some(value) => self.normal(&value),
            None => Some(self.atom(&self.tidy(n)?.join(Operator::Binomial, &self.tidy(k)?))),
        }
    }

    fn unary(&self, function: Function, a: &Term) -> Option<Polynomial> {
        let wants_factors = matches!(function, Function::Sqrt | Function::Ln | Function::Whole(_));
        match (function, wants_factors.then(|| self.factor(a)).flatten()) {
            (Function::Neg, _) => Some(self.normal(a)?.scaled(-1)),
            (Function::Exp, _) => self.exponential(&self.normal(a)?),
            (Function::Whole(n), Some(powers)) => self.of_powers(powers.scaled(n)),
            (Function::Whole(n), None) => self.raise(&self.normal(a)?, n),
            (Function::Sqrt, Some(powers)) => self.of_powers(powers.scaled((1, 2))),
            (Function::Sqrt, None) if self.normal(a)?.is_empty() => Some(Polynomial::default()),
            (Function::Ln, Some(powers)) => self.logarithm(&powers),
            _ => match tables::tabulated(function, a, |term| self.whole_number(term)) {
                Some(value) => self.normal(&value),
                None => Some(self.atom(&self.tidy(a)?.apply(function))),
            },
        }
    }

    fn level(&self, term: &Term) -> Option<Polynomial> {
        match term.form() {
            Form::Number(value) => Some(Polynomial::constant(value)),
            Form::Variable(_) | Form::Pi => Some(self.atom(term)),
            Form::Unary(function, a) => self.unary(*function, a),
            Form::Binary(Operator::Add, a, b) => Some(self.normal(a)?.plus(1, &self.normal(b)?)),
            Form::Binary(Operator::Sub, a, b) => Some(self.normal(a)?.plus(-1, &self.normal(b)?)),
            Form::Binary(Operator::Mul, a, b) => self.multiply(&self.normal(a)?, &self.normal(b)?),
            Form::Binary(Operator::Div, a, b) => self.quotient(a, b),
            Form::Binary(Operator::Power, a, b) => self.power(a, b),
            Form::Binary(Operator::Binomial, n, k) => self.binomial(n, k),
            Form::Binary(kink, a, b) => Some(self.atom(&self.tidy(a)?.join(*kink, &self.tidy(b)?))),
        }
    }
}
