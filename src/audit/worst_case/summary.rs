//! What the search for worst cases found, as it is stored in a report.

use rug::Float;
use serde::{Deserialize, Serialize};

use crate::audit::finding::Values;
use crate::prove::worst_case::{Derivation, Estimate, Measure};
use crate::scalar::decimal;

/// The digits of a worst case that the solver can be trusted for.
const DIGITS: usize = 6;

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
    pub(super) fn new(claim: &str, at: Values, estimate: &Estimate) -> Self {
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
