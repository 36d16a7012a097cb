//! The checker.
//!
//! A weighted sum of true inequalities is at least 0. If it also equals minus a sum of squares, and
//! one of the two is strictly so, the case is impossible.

use std::cmp::Ordering;

use rug::Rational;

use super::{Clause, Coefficient, Given, Linear, ONE, Problem, Quadratic, Rule, Sign};

pub(crate) type Weighted = Vec<(Rule, Coefficient)>;

/// Why no vectors and functions meet a problem's conditions.
#[derive(Clone, Debug)]
pub(crate) enum Certificate {
    Sum(Weighted),
    /// The place of an open `or`, and a certificate for each of its alternatives.
    Cases(usize, Vec<Certificate>),
}

/// What is known in one case.
#[derive(Clone, Debug, Default)]
pub(crate) struct Case<'a> {
    pub givens: Vec<&'a Given>,
    /// The `or`s that have not been split.
    pub open: Vec<&'a Clause>,
}

impl<'a> Case<'a> {
    fn assume(&mut self, clause: &'a Clause) {
        match clause {
            Clause::Given(given) => self.givens.push(given),
            Clause::All(parts) => parts.iter().for_each(|part| self.assume(part)),
            Clause::Any(_) => self.open.push(clause),
        }
    }

    /// A case for each alternative of an open `or`.
    pub fn split(&self, at: usize) -> Vec<Self> {
        let narrowed = |alternative| {
            let mut case = self.clone();
            case.open.remove(at);
            case.assume(alternative);
            case
        };
        self.open[at].alternatives().into_iter().map(narrowed).collect()
    }
}

/// A lower bound on a quadratic form: multiples of squares, and a constant.
#[derive(Debug, Default)]
pub(crate) struct Remainder {
    pub squares: Vec<(Rational, Linear)>,
    pub constant: Rational,
}

impl Remainder {
    /// Completes one square after another, which is the LDLᵀ factorisation. `None` unless the form is
    /// certainly positive semidefinite. An atom with no square, such as a function value, must be absent.
    pub fn of(mut form: Quadratic) -> Option<Self> {
        let mut remainder = Self::default();
        while let Some((atom, square, mut row)) = form.take_last() {
            let pivot = square.least();
            if pivot < 0 || (pivot == 0 && !row.is_empty()) {
                return None;
            } else if atom == ONE {
                remainder.constant = pivot;
            } else if pivot > 0 {
                if square.exact().is_none() {
                    // Exact entries would double in length at each step.
                    let mut blurred = Linear::default();
                    row.iter().for_each(|(other, it)| blurred.add_term(other, it.blurred()));
                    row = blurred;
                }
                // a‖b‖² + b·y = a‖b + y/2a‖² − ‖y‖²/4a.
                let half = (pivot.clone() * 2u32).recip();
                form.add_product(&(half.clone() / -2i32).into(), &row, &row);
                remainder.squares.push((pivot, Linear::term(atom, 1).plus(&half.into(), &row)));
            }
        }
        Some(remainder)
    }
}

impl Problem<'_> {
    pub fn root(&self) -> Case<'_> {
        let mut case = Case::default();
        self.clauses.iter().for_each(|clause| case.assume(clause));
        case
    }

    pub fn accepts(&self, case: &Case<'_>, certificate: &Certificate) -> bool {
        match certificate {
            Certificate::Sum(terms) => self.contradiction(case, terms).is_some(),
            Certificate::Cases(at, _) if *at >= case.open.len() => false,
            Certificate::Cases(at, parts) => {
                let cases = case.split(*at);
                cases.len() == parts.len()
                    && cases.iter().zip(parts).all(|(case, part)| self.accepts(case, part))
            }
        }
    }

    /// What the negated sum is at least, if that makes the case impossible.
    pub fn contradiction(&self, case: &Case<'_>, terms: &Weighted) -> Option<Remainder> {
        let (mut negated, mut is_strict) = (Quadratic::default(), false);
        for (rule, weight) in terms {
            let fact = rule.fact(self.trace, case)?;
            if fact.sign != Sign::Zero && weight.sign() != Some(Ordering::Greater) {
                return None;
            }
            is_strict |= fact.sign == Sign::Positive;
            negated = negated.plus(&weight.negated(), &self.expanded(&fact.form));
        }
        Remainder::of(negated).filter(|remainder| is_strict || remainder.constant > 0)
    }
}
