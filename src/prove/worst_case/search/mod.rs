//! The search for a certificate or a witness: cases outside, and within a case a growing set of inequalities.

mod certify;
mod descent;
mod draft;
mod equations;
mod greatest;
mod point;
mod pool;
mod repair;
mod symmetry;
mod witness;

use std::collections::BTreeSet;

use super::kernel::{Case, Certificate, Linear, Problem, Rule, Sign};
use super::solver::{Solution, solve};
use super::{Meter, Obstacle, SPENT, limits};
use point::Point;
use pool::{Candidate, Pool};
pub(crate) use symmetry::shifts;
pub(crate) use witness::Witness;

const TOO_CLOSE: Obstacle = "it is too close to its worst case to prove or refute";

#[derive(Debug)]
pub(crate) enum Outcome {
    /// The checker has accepted this.
    Impossible(Certificate),
    /// The caller has confirmed a witness.
    Met,
    Unsettled(Obstacle),
}

pub(crate) struct Search<'a> {
    problem: &'a Problem<'a>,
    meter: &'a Meter,
    translations: Vec<(usize, Linear)>,
    /// The interpolation inequalities, which are the same in every case.
    interpolation: Vec<Candidate>,
    /// The inequalities that bind at the worst case, once that has been found.
    binding: Option<BTreeSet<Rule>>,
    cases: usize,
    /// Whether a person will read the proof, so that it is worth shortening.
    pub is_shown: bool,
    /// The greatest dimension of a witness.
    pub dimension: usize,
}

/// How the search of one case ended.
enum End {
    Impossible(Certificate),
    /// The inequalities of the case hold here, though its open `or`s may not.
    Inside(Solution),
    Stuck(Obstacle),
}

impl<'a> Search<'a> {
    pub fn new(problem: &'a Problem<'a>, meter: &'a Meter) -> Self {
        let translations = symmetry::translations(problem);
        Self {
            problem,
            meter,
            interpolation: pool::interpolation(problem, &translations, meter),
            translations,
            binding: None,
            cases: 0,
            is_shown: false,
            dimension: usize::MAX,
        }
    }

    /// Shows that the conditions cannot be met, or finds a witness that `confirm` accepts.
    pub fn settle(&mut self, confirm: &mut dyn FnMut(&Witness) -> bool) -> Outcome {
        self.cases = 0;
        let root = self.problem.root();
        match self.explore(&root, confirm) {
            Outcome::Impossible(certificate) if !self.problem.accepts(&root, &certificate) => {
                Outcome::Unsettled("the checker rejected the certificate")
            }
            outcome => outcome,
        }
    }

    fn count_case(&mut self) -> Result<(), Obstacle> {
        self.cases += 1;
        self.meter.spend(100_000).ok_or(SPENT)?;
        if self.cases > 2 * limits::CASES { Err("it splits into too many cases") } else { Ok(()) }
    }

    /// The open `or` that holds the denial of the claim, if the case has none of it yet.
    fn undenied(case: &Case<'_>) -> Option<usize> {
        let open = case.open.iter().position(|clause| clause.givens().iter().any(|given| given.is_denial));
        let empty = case.open.iter().position(|clause| clause.alternatives().is_empty());
        empty.or(open.filter(|_| case.givens.iter().all(|given| !given.is_denial)))
    }

    fn explore(&mut self, case: &Case<'_>, confirm: &mut dyn FnMut(&Witness) -> bool) -> Outcome {
        if let Err(obstacle) = self.count_case() {
            return Outcome::Unsettled(obstacle);
        } else if let Some(terms) = certify::at_sight(self.problem, case) {
            return Outcome::Impossible(Certificate::Sum(terms));
        } else if let Some(at) = Self::undenied(case) {
            return self.split(case, at, None, confirm);
        }
        let mut pool = match Pool::new(self, case) {
            Ok(pool) => pool,
            Err(obstacle) => return Outcome::Unsettled(obstacle),
        };
        match self.tighten(case, &mut pool) {
            End::Impossible(certificate) => Outcome::Impossible(certificate),
            End::Stuck(TOO_CLOSE) if !case.open.is_empty() => self.split(case, 0, None, confirm),
            End::Stuck(obstacle) => Outcome::Unsettled(obstacle),
            End::Inside(solution) => {
                let point = Point::new(self.problem, &solution);
                match point.most_violated(case) {
                    Some((at, _)) => self.split(case, at, Some(&point), confirm),
                    None => self
                        .witness(case, &pool, &solution, confirm)
                        .map_or_else(Outcome::Unsettled, |()| Outcome::Met),
                }
            }
        }
    }

    /// Explores the alternatives of an `or`, from the one that comes nearest to holding at `point`.
    fn split(
        &mut self,
        case: &Case<'_>,
        at: usize,
        point: Option<&Point<'_>>,
        confirm: &mut dyn FnMut(&Witness) -> bool,
    ) -> Outcome {
        let (cases, alternatives) = (case.split(at), case.open[at].alternatives());
        let mut order: Vec<usize> = (0..cases.len()).collect();
        if let Some(point) = point {
            order.sort_by(|&a, &b| point.room(alternatives[b]).total_cmp(&point.room(alternatives[a])));
        }
        let mut parts = vec![Err(TOO_CLOSE); cases.len()];
        for position in order {
            parts[position] = match self.explore(&cases[position], confirm) {
                Outcome::Impossible(certificate) => Ok(certificate),
                Outcome::Unsettled(obstacle) => Err(obstacle),
                met => return met,
            };
        }
        let parts: Result<_, _> = parts.into_iter().collect();
        parts.map_or_else(Outcome::Unsettled, |parts| Outcome::Impossible(Certificate::Cases(at, parts)))
    }

    /// Adds the inequalities that a solution breaks, until there is no solution or it breaks none.
    fn tighten(&self, case: &Case<'_>, pool: &mut Pool) -> End {
        loop {
            let active = pool.active();
            if active.len() > limits::ROWS {
                return End::Stuck("it needs too many inequalities");
            }
            let (terms, solution) = self.certify(case, &active, &pool.is_free);
            if let Some(terms) = terms {
                return End::Impossible(Certificate::Sum(self.shortened(
                    case,
                    terms,
                    &active,
                    &pool.is_free,
                )));
            }
            let rows: Vec<_> = active.iter().map(|candidate| &*candidate.row).collect();
            let Some(solution) = solution.or_else(|| solve(&rows, &pool.is_free, None, self.meter)) else {
                return End::Stuck(SPENT);
            };
            let is_strict = |at: usize| rows[at].sign == Sign::Positive && solution.is_binding[at];
            if solution.is_absurd || (0..rows.len()).any(is_strict) {
                // A proof with more inequalities may have the room that this one lacked.
                if !pool.activate_all() {
                    return End::Stuck(TOO_CLOSE);
                }
            } else if !pool.activate_broken(&solution, 0.0) {
                return End::Inside(solution);
            }
        }
    }
}
