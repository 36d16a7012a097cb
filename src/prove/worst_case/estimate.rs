//! The worst case of a claim of one inequality, in the terms in which the claim is written.

use serde::{Deserialize, Serialize};

use super::{Atom, Coefficient, Form, Formula, Id, Instance, Meter, Search};
use crate::spec::expression::Relation;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Measure {
    /// The greatest value of the side that is claimed to be at most a constant.
    Greatest,
    /// The least value of the side that is claimed to be at least a constant.
    Least,
    /// The greatest ratio of the sides, where every inequality scales with the vectors.
    Ratio,
    /// The most by which the smaller side exceeds the greater.
    Excess,
}

/// A solver's double. It is no part of a proof.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub measure: Measure,
    pub worst: f64,
    pub bound: f64,
    /// Whether it comes from a relaxation, so that the true worst case may be milder.
    pub is_relaxed: bool,
}

impl Estimate {
    /// The share of the bound that the worst case uses, which is above 1 if the claim fails.
    pub fn strain(&self) -> Option<f64> {
        (self.bound != 0.0).then(|| 1.0 + self.excess() / self.bound.abs())
    }

    fn excess(&self) -> f64 {
        if self.measure == Measure::Least { self.bound - self.worst } else { self.worst - self.bound }
    }

    /// Once the bound is proved, a worst case beyond it is the solver's error: rounding, or else a failure.
    pub fn given_proof(self) -> Option<Self> {
        let scale = if self.bound == 0.0 { 1.0 } else { self.bound.abs() };
        match self.excess() {
            ..=0.0 => Some(self),
            excess => (excess < 1e-6 * scale).then_some(Self { worst: self.bound, ..self }),
        }
    }

    /// Without a witness, nothing shows that a worst case beyond the bound is attained.
    pub fn unconfirmed(self) -> Self {
        Self { is_relaxed: self.is_relaxed || self.excess() > 0.0, ..self }
    }
}

impl Instance {
    /// `search` is that of this conclusion's problem, and keeps the inequalities that bind as a hint.
    pub fn estimate(&self, conclusion: usize, search: &mut Search<'_>, meter: &Meter) -> Option<Estimate> {
        let Formula::Compare(left, Relation::AtMost | Relation::Below, right) = self.conclusions[conclusion]
        else {
            return None;
        };
        let constant = |id| self.trace.constant(id).ok().map(Coefficient::to_f64);
        let (measure, bound) = match (constant(left), constant(right)) {
            (Some(_), Some(_)) => return None,
            (None, Some(bound)) => (Measure::Greatest, bound),
            (Some(bound), None) => (Measure::Least, bound),
            (None, None) => match self.greatest_ratio(conclusion, [left, right], meter) {
                Some((worst, is_relaxed)) => {
                    return Some(Estimate { measure: Measure::Ratio, worst, bound: 1.0, is_relaxed });
                }
                None => (Measure::Excess, 0.0),
            },
        };
        let (excess, is_relaxed) = search.greatest_excess()?;
        let worst = if measure == Measure::Least { bound - excess } else { bound + excess };
        // What cancels to rounding is 0.
        let worst = if worst.abs() < 1e-12 * bound.abs() { 0.0 } else { worst };
        Some(Estimate { measure, worst, bound, is_relaxed })
    }

    /// The greatest value of the lesser side while the greater is at most 1, if that is positive and the claim has no scale.
    fn greatest_ratio(
        &self,
        conclusion: usize,
        [left, right]: [Id; 2],
        meter: &Meter,
    ) -> Option<(f64, bool)> {
        self.has_no_scale(conclusion, right)?.then_some(())?;
        let at_most_one = |side| Formula::Compare(side, Relation::AtMost, self.trace.one());
        let hypotheses = [&self.hypotheses[..], &[at_most_one(right)]].concat();
        let problem = self.posed(&hypotheses, Some(&at_most_one(left))).ok()?;
        let (excess, is_relaxed) = Search::new(&problem, meter).greatest_excess()?;
        (excess > -1.0 + 1e-6).then_some((1.0 + excess, is_relaxed))
    }

    /// Whether every inequality scales with the vectors, and `side` is unchanged when a constant is added to a function.
    fn has_no_scale(&self, conclusion: usize, side: Id) -> Option<bool> {
        let (trace, problem) = (&self.trace, self.problem(Some(conclusion)).ok()?);
        let degree = |atom: usize| match trace.atoms[atom] {
            Atom::One => 0,
            Atom::Value(..) => 2,
            _ => 1,
        };
        let is_homogeneous = |form: &Form| {
            let products = form.products.iter().flat_map(|(_, u, v)| {
                u.iter().flat_map(move |(a, _)| v.iter().map(move |(b, _)| degree(a) + degree(b)))
            });
            let mut degrees = form.linear.iter().map(|(atom, _)| degree(atom)).chain(products);
            degrees.next().is_none_or(|first| degrees.all(|other| other == first))
        };
        let mut level = Coefficient::default();
        for (atom, coefficient) in trace.form(side).ok()?.linear.iter() {
            match trace.atoms[atom] {
                Atom::Value(..) => level.add(coefficient),
                Atom::One => return Some(false),
                _ => {}
            }
        }
        let mut givens = problem.clauses.iter().flat_map(|clause| clause.givens());
        Some(
            level.is_zero()
                && trace.functions.iter().all(|function| function.class.lipschitz.is_none())
                && self.frames.is_empty()
                && givens.all(|given| is_homogeneous(&given.fact.form)),
        )
    }
}
