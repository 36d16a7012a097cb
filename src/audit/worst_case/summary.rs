//! What the search for worst cases found, as it is stored in a report.

use rug::Float;
use serde::{Deserialize, Serialize};

use super::Settlement;
use super::trial::End;
use crate::audit::finding::Values;
use crate::prove::worst_case::{Derivation, Estimate, Measure};
use crate::scalar::decimal;
use crate::spec::point::Point;

/// The digits of a worst case that the solver can be trusted for.
const DIGITS: usize = 6;
/// The most worst cases, and the most inequalities of proofs, that a report keeps.
const MOST_BOUNDS: usize = 50;
const MOST_LINES: usize = 2000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct WorstCase {
    /// The scalar variables that the claim depends on.
    pub parameters: Vec<String>,
    /// Whether their values were sampled, because there are too many to try all.
    pub sampled: bool,
    /// At how many of their values the claim was tried, and proved for all vectors and functions.
    pub tried: u64,
    pub settled: u64,
    /// Why the first of the others was not settled.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub obstacle: Option<String>,
    pub bounds: Vec<Bound>,
    pub proofs: Vec<Argument>,
}

/// One conclusion's worst case at one value of the parameters. It is a solver's double, and no verdict rests on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bound {
    pub claim: String,
    pub at: Values,
    pub measure: Measure,
    /// `inf` or `-inf` if there is no worst case.
    pub worst: String,
    pub claimed: String,
    /// Whether it comes from a relaxation, so that the true worst case may be milder.
    pub relaxed: bool,
}

/// One conclusion's proof at one value of the parameters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Argument {
    pub claim: String,
    pub at: Values,
    pub cases: Vec<Derivation>,
}

impl Bound {
    fn new(claim: &str, at: Values, estimate: &Estimate) -> Self {
        let text = |value: f64| match value {
            _ if value.is_finite() => decimal::format(&Float::with_val(53, value), Some(DIGITS)),
            _ => value.to_string(),
        };
        let Estimate { measure, worst, bound, is_relaxed } = *estimate;
        Self {
            claim: claim.into(),
            at,
            measure,
            worst: text(worst),
            claimed: text(bound),
            relaxed: is_relaxed,
        }
    }
}

impl Argument {
    /// How many inequalities it adds up, in all its cases.
    pub fn length(&self) -> usize {
        self.cases.iter().map(|case| case.terms.len()).sum()
    }
}

impl Settlement<'_> {
    fn values(&self, point: &Point) -> Values {
        let claim = self.prover.judge.claim;
        let exact = self.prover.parameters.in_dimension(point, 1).exact(claim);
        self.prover.parameters.slots().map(|slot| (claim.names[slot].clone(), exact[slot].clone())).collect()
    }

    pub(super) fn summary(&self) -> WorstCase {
        let (claim, (tried, settled)) = (self.prover.judge.claim, self.counts());
        let obstacle = self.trials.iter().find_map(|trial| match trial.end {
            End::Unsettled(obstacle) => Some(obstacle.to_owned()),
            _ => None,
        });
        let stands = self.tally.violation.is_none();
        WorstCase {
            parameters: self.prover.parameters.slots().map(|slot| claim.names[slot].clone()).collect(),
            sampled: self.is_sampled,
            tried,
            settled,
            obstacle: obstacle.filter(|_| stands),
            bounds: if self.tally.cases > 0 || !stands { self.bounds() } else { Vec::new() },
            proofs: if stands { self.arguments() } else { Vec::new() },
        }
    }

    /// The worst cases at the witness, or else at every value of the parameters, or else the tightest.
    fn bounds(&self) -> Vec<Bound> {
        let conclusions = &self.prover.judge.claim.conclusions;
        let bound = |point: &Point, conclusion: usize, estimate: &Estimate| {
            Bound::new(&conclusions[conclusion].text, self.values(point), estimate)
        };
        let each = |point: &Point, estimates: &[Option<Estimate>]| -> Vec<_> {
            estimates.iter().enumerate().filter_map(|(at, it)| Some(bound(point, at, it.as_ref()?))).collect()
        };
        if let Some(point) = self.tally.violation.as_ref().map(|case| &case.drawn.point) {
            return match self.trials.iter().find(|trial| self.prover.parameters.agree(&trial.point, point)) {
                Some(trial) => each(point, &trial.estimates),
                None => each(point, &self.prover.estimates(point)),
            };
        } else if !self.is_sampled && self.trials.len() * conclusions.len() <= MOST_BOUNDS {
            return self.trials.iter().flat_map(|trial| each(&trial.point, &trial.estimates)).collect();
        }
        let tightest = |conclusion: usize| {
            let known = self
                .trials
                .iter()
                .filter_map(|it| Some((&it.point, it.estimates.get(conclusion)?.as_ref()?)));
            let strain = |estimate: &Estimate| estimate.strain().unwrap_or(estimate.worst);
            let (point, estimate) = known.rev().max_by(|a, b| strain(a.1).total_cmp(&strain(b.1)))?;
            Some(bound(point, conclusion, estimate))
        };
        (0..conclusions.len()).filter_map(tightest).collect()
    }

    /// The proofs at the first value of sampled parameters, or else as many as there is room for.
    fn arguments(&self) -> Vec<Argument> {
        let (mut arguments, mut lines) = (Vec::new(), 0);
        for trial in self.relevant() {
            let End::Proved(proved) = &trial.end else { continue };
            for (conclusion, written) in self.prover.judge.claim.conclusions.iter().enumerate() {
                let cases = proved.derivations(conclusion);
                let argument = Argument { claim: written.text.clone(), at: self.values(&trial.point), cases };
                lines += argument.length().max(1);
                if lines > MOST_LINES {
                    return arguments;
                }
                arguments.push(argument);
            }
            if self.is_sampled {
                break;
            }
        }
        arguments
    }
}
