//! Polynomials whose monomials may have rational exponents on bases that are positive.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rug::{Integer, Rational};

use super::{Function, Operator, Term};

const SMALL_PRIMES: [u32; 25] =
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97];

/// The length of the longer part of a fraction.
pub(super) fn bits(value: &Rational) -> u64 {
    value.numer().significant_bits().max(value.denom().significant_bits()).into()
}

/// A linear combination, with no zero coefficient.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Linear<A>(BTreeMap<A, Rational>);

/// Positive bases, and their exponents.
pub(crate) type Powers = Linear<Term>;
pub(crate) type Polynomial = Linear<Monomial>;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Monomial {
    /// Factors of any sign, in order.
    pub plain: Vec<Term>,
    pub powers: Powers,
}

impl<A> Default for Linear<A> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<A: Ord + Clone> FromIterator<(A, Rational)> for Linear<A> {
    fn from_iter<I: IntoIterator<Item = (A, Rational)>>(entries: I) -> Self {
        let mut sum = Self::default();
        entries.into_iter().for_each(|(item, weight)| sum.insert(item, weight));
        sum
    }
}

impl<A: Ord + Clone> Linear<A> {
    pub fn one(item: A) -> Self {
        Self::from_iter([(item, 1.into())])
    }

    pub fn insert(&mut self, item: A, weight: Rational) {
        match self.0.entry(item) {
            Entry::Vacant(entry) if weight != 0 => drop(entry.insert(weight)),
            Entry::Vacant(_) => {}
            Entry::Occupied(mut entry) => {
                *entry.get_mut() += weight;
                if *entry.get() == 0 {
                    entry.remove();
                }
            }
        }
    }

    /// This plus `factor` times `other`.
    pub fn plus(mut self, factor: impl Into<Rational>, other: &Self) -> Self {
        let factor = factor.into();
        other.iter().for_each(|(item, weight)| self.insert(item.clone(), (weight * &factor).into()));
        self
    }

    pub fn scaled(&self, factor: impl Into<Rational>) -> Self {
        Self::default().plus(factor, self)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&A, &Rational)> + Clone {
        self.0.iter()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn weight(&self, item: &A) -> &Rational {
        self.0.get(item).unwrap_or(Rational::ZERO)
    }
}

impl Powers {
    /// A positive whole number over its small prime factors, and what is left of it.
    pub fn factorise(number: &Integer) -> Self {
        let mut rest = number.clone();
        let mut powers = Self::default();
        for prime in SMALL_PRIMES {
            if rest.is_divisible_u(prime) {
                powers.insert(Term::number(prime), rest.remove_factor_mut(&prime.into()).into());
            }
        }
        powers.insert(Term::number(&rest), u32::from(rest != 1).into());
        powers
    }

    pub fn term(&self) -> Term {
        let (mut above, mut below) = (Term::number(1), Term::number(1));
        for (base, exponent) in self.iter() {
            // An exponential takes a negative exponent inside, so that it underflows rather than overflows.
            match base.argument(Function::Exp) {
                Some(inner) => above = above.times(&Term::number(exponent).times(inner).apply(Function::Exp)),
                None if *exponent > 0 => above = above.times(&power(base, exponent)),
                None => below = below.times(&power(base, &exponent.clone().abs())),
            }
        }
        if below.is(1) { above } else { above.over(&below) }
    }
}

/// Uses the operations that are exact where they can be.
fn power(base: &Term, exponent: &Rational) -> Term {
    let whole = |base: Term, n| if n == 1 { base } else { base.apply(Function::Whole(n)) };
    match (exponent.numer().to_u32().filter(|n| *n <= Term::MOST_WHOLE), exponent.denom().to_u32()) {
        (Some(n), Some(1)) => whole(base.clone(), n),
        (Some(n), Some(2)) => whole(base.apply(Function::Sqrt), n),
        _ => base.join(Operator::Power, &Term::number(exponent)),
    }
}

impl From<Powers> for Polynomial {
    fn from(powers: Powers) -> Self {
        Self::one(Monomial { plain: Vec::new(), powers })
    }
}

impl Monomial {
    pub fn times(&self, other: &Self) -> Self {
        let mut plain = [&self.plain[..], &other.plain].concat();
        plain.sort();
        Self { plain, powers: self.powers.clone().plus(1, &other.powers) }
    }

    /// `None` unless the plain factors divide.
    pub fn over(&self, other: &Self) -> Option<Self> {
        let mut plain = self.plain.clone();
        for factor in &other.plain {
            plain.remove(plain.iter().position(|own| own == factor)?);
        }
        Some(Self { plain, powers: self.powers.clone().plus(-1, &other.powers) })
    }

    pub fn term(&self) -> Term {
        let runs = self.plain.chunk_by(|a, b| a == b);
        runs.fold(self.powers.term(), |product, run| power(&run[0], &run.len().into()).times(&product))
    }
}

impl Polynomial {
    pub fn constant(value: impl Into<Rational>) -> Self {
        Self::from_iter([(Monomial::default(), value.into())])
    }

    pub fn plain(term: &Term) -> Self {
        Self::one(Monomial { plain: vec![term.clone()], powers: Powers::default() })
    }

    pub fn term(&self) -> Term {
        self.iter()
            .fold(Term::number(0), |sum, (monomial, k)| sum.plus(&Term::number(k).times(&monomial.term())))
    }

    /// Each base with its least exponent over the monomials.
    pub fn common(&self) -> Powers {
        let exponents = |base| self.iter().map(move |(monomial, _)| monomial.powers.weight(base));
        let bases = self.iter().flat_map(|(monomial, _)| monomial.powers.iter());
        let bases: Powers = bases.map(|(base, _)| (base.clone(), 1.into())).collect();
        bases.iter().filter_map(|(base, _)| Some((base.clone(), exponents(base).min()?.clone()))).collect()
    }

    /// The positive fraction that leaves coprime whole coefficients.
    pub fn content(&self) -> Rational {
        let numerator = self.iter().fold(Integer::new(), |gcd, (_, k)| gcd.gcd(k.numer()));
        let denominator = self.iter().fold(Integer::from(1), |lcm, (_, k)| lcm.lcm(k.denom()));
        (numerator.max(1.into()), denominator).into()
    }

    /// Whether it has terms, and each is positive.
    pub fn is_termwise_positive(&self) -> bool {
        !self.is_empty() && self.iter().all(|(monomial, k)| monomial.plain.is_empty() && *k > 0)
    }
}
