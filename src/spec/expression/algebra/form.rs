//! Normal forms: sums of rational multiples of products of atoms with rational exponents.

use std::cmp::Ordering;
use std::rc::Rc;

use rug::Rational;

use crate::spec::expression::exact::bits;

/// An atom's position in its table. An atom depends only on earlier ones.
pub(super) type Id = usize;

/// Atoms in order, each with an exponent that is not 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial(pub Vec<(Id, Rational)>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Term {
    pub monomial: Monomial,
    pub coefficient: Rational,
}

/// Terms in the order of their monomials, each with a coefficient that is not 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Form(Rc<Vec<Rc<Term>>>);

impl Monomial {
    pub fn atom(id: Id) -> Self {
        Self(vec![(id, 1.into())])
    }

    pub fn of(factors: impl IntoIterator<Item = (Id, Rational)>) -> Self {
        let mut factors: Vec<_> = factors.into_iter().collect();
        factors.sort_by_key(|(id, _)| *id);
        factors.dedup_by(|(id, exponent), (kept, total)| {
            let same = id == kept;
            if same {
                *total += &*exponent;
            }
            same
        });
        factors.retain(|(_, exponent)| *exponent != 0);
        Self(factors)
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::of(self.0.iter().chain(&other.0).cloned())
    }

    pub fn raised(&self, power: &Rational) -> Self {
        Self::of(self.0.iter().map(|(id, exponent)| (*id, exponent.clone() * power)))
    }

    pub fn over(&self, other: &Self) -> Self {
        self.times(&other.raised(&(-1).into()))
    }

    pub fn exponent(&self, id: Id) -> Option<&Rational> {
        self.0.binary_search_by_key(&id, |(id, _)| *id).ok().map(|at| &self.0[at].1)
    }

    pub fn atoms(&self) -> impl Iterator<Item = Id> {
        self.0.iter().map(|(id, _)| *id)
    }

    pub fn only(&self, keep: impl Fn(Id) -> bool) -> Self {
        Self(self.0.iter().filter(|(id, _)| keep(*id)).cloned().collect())
    }
}

impl<T> From<T> for Form
where
    Rational: From<T>,
{
    fn from(constant: T) -> Self {
        Self::term(constant.into(), Monomial::default())
    }
}

impl FromIterator<Term> for Form {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_by(|a, b| a.monomial.cmp(&b.monomial));
        terms.dedup_by(|term, kept| {
            let same = term.monomial == kept.monomial;
            if same {
                kept.coefficient += &term.coefficient;
            }
            same
        });
        Self(Rc::new(terms.into_iter().filter(|term| term.coefficient != 0).map(Rc::new).collect()))
    }
}

impl Form {
    pub(super) fn term(coefficient: Rational, monomial: Monomial) -> Self {
        [Term { monomial, coefficient }].into_iter().collect()
    }

    pub(super) fn atom(id: Id) -> Self {
        Self::term(1.into(), Monomial::atom(id))
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = &Term> + Clone {
        self.0.iter().map(|term| &**term)
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Id> {
        self.terms().flat_map(|term| term.monomial.atoms())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn single(&self) -> Option<&Term> {
        self.0.first().filter(|_| self.len() == 1).map(|term| &**term)
    }

    pub(super) fn rational(&self) -> Option<Rational> {
        let constant = self.single().filter(|term| term.monomial.0.is_empty());
        constant.map(|term| term.coefficient.clone()).or_else(|| self.is_zero().then(Rational::new))
    }

    /// The first term's coefficient, by which a form and its multiples are brought to one shape.
    pub(super) fn leading(&self) -> Rational {
        self.0.first().map(|term| term.coefficient.clone()).unwrap_or_default()
    }

    /// The length of the longest coefficient.
    pub(super) fn bits(&self) -> u64 {
        self.terms().map(|term| bits(&term.coefficient)).max().unwrap_or(0)
    }

    /// Shares the longer form's terms, so that adding one term to a long sum is cheap.
    pub(super) fn plus(&self, other: &Self) -> Self {
        let (long, short) = if self.len() < other.len() { (other, self) } else { (self, other) };
        let mut terms = Vec::clone(&long.0);
        for term in short.0.iter() {
            match terms.binary_search_by(|known| known.monomial.cmp(&term.monomial)) {
                Err(at) => terms.insert(at, term.clone()),
                Ok(at) => match terms[at].coefficient.clone() + &term.coefficient {
                    sum if sum == 0 => drop(terms.remove(at)),
                    coefficient => terms[at] = Rc::new(Term { coefficient, monomial: term.monomial.clone() }),
                },
            }
        }
        Self(Rc::new(terms))
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub(super) fn negated(&self) -> Self {
        self.scaled(&(-1).into())
    }

    /// The form itself, or its negative if `sign` is.
    pub(super) fn signed(&self, sign: Ordering) -> Self {
        if sign.is_lt() { self.negated() } else { self.clone() }
    }

    pub(super) fn scaled(&self, factor: &Rational) -> Self {
        let scale = |term: &Term| Term {
            coefficient: term.coefficient.clone() * factor,
            monomial: term.monomial.clone(),
        };
        self.terms().map(scale).collect()
    }

    /// Divides each term, and rewrites nothing.
    pub(super) fn over(&self, divisor: &Monomial) -> Self {
        let divide = |term: &Term| Term {
            coefficient: term.coefficient.clone(),
            monomial: term.monomial.over(divisor),
        };
        self.terms().map(divide).collect()
    }

    /// The terms that pass `test`, and the others.
    pub(super) fn split(&self, test: impl Fn(&Term) -> bool) -> (Self, Self) {
        let (passing, others) = self.0.iter().cloned().partition(|term| test(term));
        (Self(Rc::new(passing)), Self(Rc::new(others)))
    }

    /// Each atom that passes `test`, with its least exponent. A term that lacks it has exponent 0.
    pub(super) fn common_factor(&self, test: impl Fn(Id) -> bool) -> Monomial {
        let mut factors: Vec<_> =
            self.terms().flat_map(|term| &term.monomial.0).filter(|(id, _)| test(*id)).collect();
        factors.sort();
        let shared = |run: &&[&(Id, Rational)]| run.len() == self.len() || run[0].1 < 0;
        Monomial(factors.chunk_by(|a, b| a.0 == b.0).filter(shared).map(|run| run[0].clone()).collect())
    }
}
