//! From conditions to inequalities joined by `and` and `or`, with no `min`, `max` or `abs` left.

use std::cmp::Ordering;

use super::{Atom, Coefficient, Form, Id, Trace};
use crate::prove::worst_case::{Obstacle, limits};
use crate::spec::expression::Relation;

/// A condition on the numbers of a trace.
#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Compare(Id, Relation, Id),
    All(Vec<Formula>),
    Any(Vec<Formula>),
}

impl Formula {
    /// The sides of all its comparisons.
    pub fn sides(&self) -> Vec<Id> {
        match self {
            Self::Compare(left, _, right) => vec![*left, *right],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::sides).collect(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sign {
    Nonnegative,
    Positive,
    Zero,
}

/// A form, and what is known of its sign.
#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub form: Form,
    pub sign: Sign,
}

/// A fact that the spec gives: the sign of `greater` − `lesser`.
#[derive(Clone, Debug)]
pub(crate) struct Given {
    pub fact: Fact,
    pub lesser: Id,
    pub greater: Id,
    /// Each extreme that was replaced, in order, with the position of the operand that took its place.
    pub choices: Vec<(usize, usize)>,
    /// Whether it comes from denying the claim.
    pub is_denial: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Clause {
    Given(Given),
    All(Vec<Clause>),
    Any(Vec<Clause>),
}

impl Clause {
    pub fn parts(&self) -> &[Self] {
        if let Self::All(parts) | Self::Any(parts) = self { parts } else { &[] }
    }

    /// The clause itself, or the parts of nested `or`s.
    pub fn alternatives(&self) -> Vec<&Self> {
        match self {
            Self::Any(parts) => parts.iter().flat_map(Self::alternatives).collect(),
            _ => vec![self],
        }
    }

    pub fn givens(&self) -> Vec<&Given> {
        match self {
            Self::Given(given) => vec![given],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::givens).collect(),
        }
    }
}

/// Turns formulas into clauses, and counts the inequalities.
pub(super) struct Translator<'a> {
    pub trace: &'a Trace,
    pub count: usize,
}

impl Translator<'_> {
    /// What follows from a formula, or from its denial.
    pub fn clause(&mut self, formula: &Formula, deny: bool) -> Result<Clause, Obstacle> {
        match *formula {
            Formula::All(ref parts) | Formula::Any(ref parts) => {
                let parts = parts.iter().map(|part| self.clause(part, deny)).collect::<Result<_, _>>()?;
                Ok(if matches!(formula, Formula::All(_)) == deny {
                    Clause::Any(parts)
                } else {
                    Clause::All(parts)
                })
            }
            Formula::Compare(a, relation, b) => match (relation, deny) {
                (Relation::AtMost, false) => self.compare(a, Sign::Nonnegative, b, deny),
                (Relation::Below, false) => self.compare(a, Sign::Positive, b, deny),
                (Relation::AtMost, true) => self.compare(b, Sign::Positive, a, deny),
                (Relation::Below, true) => self.compare(b, Sign::Nonnegative, a, deny),
                (Relation::Equal, false) | (Relation::Unequal, true) => self.compare(a, Sign::Zero, b, deny),
                (Relation::Equal, true) | (Relation::Unequal, false) => {
                    self.both_ways(a, Sign::Positive, b, deny).map(Clause::Any)
                }
            },
        }
    }

    fn both_ways(&mut self, a: Id, sign: Sign, b: Id, deny: bool) -> Result<Vec<Clause>, Obstacle> {
        Ok(vec![self.compare(a, sign, b, deny)?, self.compare(b, sign, a, deny)?])
    }

    fn compare(&mut self, lesser: Id, sign: Sign, greater: Id, is_denial: bool) -> Result<Clause, Obstacle> {
        let form = self.trace.form(greater)?.minus(&*self.trace.form(lesser)?);
        if sign == Sign::Zero && self.last_extreme(&form).is_some() {
            return self.both_ways(lesser, Sign::Nonnegative, greater, is_denial).map(Clause::All);
        }
        self.resolve(Given { fact: Fact { form, sign }, lesser, greater, choices: Vec::new(), is_denial })
    }

    fn last_extreme(&self, form: &Form) -> Option<(usize, Coefficient, bool, [Id; 2])> {
        form.linear.iter().rev().find_map(|(atom, coefficient)| match self.trace.atoms[atom] {
            Atom::Extreme { greatest, operands, .. } => Some((atom, coefficient.clone(), greatest, operands)),
            _ => None,
        })
    }

    /// c·max(a, b) + r ≥ 0 holds with a or with b if c > 0, and with both if c < 0.
    fn resolve(&mut self, given: Given) -> Result<Clause, Obstacle> {
        let Some((atom, factor, greatest, operands)) = self.last_extreme(&given.fact.form) else {
            self.count += 1;
            let fits = self.count <= limits::GIVENS;
            return fits.then_some(Clause::Given(given)).ok_or("it splits into too many inequalities");
        };
        let sign = factor.sign().filter(|_| factor.is_definite());
        let sign = sign.ok_or("a `min`, `max` or `abs` in it has a factor that is not known exactly")?;
        let mut parts = Vec::new();
        for (position, operand) in operands.into_iter().enumerate() {
            let mut part = given.clone();
            part.fact.form =
                part.fact.form.plus(&factor, &self.trace.form(operand)?.minus(&Form::atom(atom)));
            part.choices.push((atom, position));
            parts.push(self.resolve(part)?);
        }
        Ok(if greatest == (sign == Ordering::Greater) { Clause::Any(parts) } else { Clause::All(parts) })
    }
}
