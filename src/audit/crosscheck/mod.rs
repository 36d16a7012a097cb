//! How far f64 can be trusted: the same cases in f64 and at higher precisions.

mod doubles;
mod experiments;
mod expressions;

use rayon::prelude::*;
use rug::Float;
use serde::Serialize;

pub(crate) use self::experiments::Accuracy;
pub(crate) use self::expressions::ClaimAccuracy;
use super::Audit;
use super::finding::Values;
use super::judge::{Judge, Judgement, Stage, Status};
use super::level::Tie;
use super::tally::Case;
use crate::scalar::Precision;
use crate::spec::{Claim, Spec};

/// A value that is known to fewer bits than this is no reference to judge f64 by.
const REFERENCE_BITS: u32 = 60;
const DOUBLE_BITS: u32 = f64::MANTISSA_DIGITS;

/// How much is compared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    /// Cases of every spec, in place of the usual counts.
    pub cases: Option<u64>,
    /// Whether there are fewer cases, and no audit of each claim of expressions for its witness.
    pub quick: bool,
    /// The lower of the two higher precisions.
    pub bits: u32,
}

impl Extent {
    fn cases_of(self, claim: &Claim) -> u64 {
        let (runs, evaluations) = if self.quick { (1, 20) } else { (4, 200) };
        self.cases.unwrap_or(if claim.run.is_some() { runs } else { claim.cases.quick.min(evaluations) })
    }
}

/// A case on which f64 alone would have given another answer.
#[derive(Debug, Serialize)]
pub(crate) struct Change {
    pub id: String,
    pub case: u64,
    pub at: Values,
    pub in_f64: &'static str,
    pub confirmed: &'static str,
    /// Whether the sides are equal, so that f64 erred only by its rounding.
    pub tie: bool,
    /// Of 53, in the least accurate measurement or side.
    pub bits_lost: Option<u32>,
    /// In a claim of expressions, the comparison that f64 got wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<Margins>,
}

/// The side that should be greater minus the other, in f64 and in truth.
#[derive(Debug, Serialize)]
pub(crate) struct Margins {
    pub claim: String,
    pub in_f64: String,
    pub confirmed: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct Crosscheck {
    pub precisions: [String; 3],
    pub cases: usize,
    pub measurements: Vec<Accuracy>,
    pub expressions: Vec<ClaimAccuracy>,
    pub changes: Vec<Change>,
}

/// What the cases of one spec showed.
#[derive(Default)]
struct Compared<'a> {
    cases: usize,
    samples: Vec<experiments::Sample<'a>>,
    expressions: Vec<ClaimAccuracy>,
    changes: Vec<Change>,
}

impl Audit {
    /// Compares f64 with higher precisions on the first cases of each spec that meet its hypotheses.
    pub(crate) fn crosscheck(
        &self,
        specs: &[Spec],
        extent: Extent,
        done: impl Fn(&Spec) + Sync,
    ) -> Crosscheck {
        let each = specs.par_iter().with_max_len(1).map(|spec| {
            let judge = Judge::new(self, spec.id(), &spec.claim);
            let compared = match &spec.claim.run {
                Some(run) => judge.compare_runs(spec, run, extent),
                None => judge.compare_expressions(spec, extent),
            };
            done(spec);
            compared
        });
        let mut all = Compared::default();
        for compared in each.collect::<Vec<_>>() {
            all.cases += compared.cases;
            all.samples.extend(compared.samples);
            all.expressions.extend(compared.expressions);
            all.changes.extend(compared.changes);
        }
        Crosscheck {
            precisions: [Precision::F64.to_string(), extent.bits.to_string(), (2 * extent.bits).to_string()],
            cases: all.cases,
            measurements: experiments::accuracies(all.samples),
            expressions: all.expressions,
            changes: all.changes,
        }
    }
}

impl Judge<'_> {
    /// The first cases that lie in the domain and meet `assume`.
    fn admitted(&self, extent: Extent) -> Vec<Case> {
        let mut cases = Vec::new();
        let admit = |point: &_, _| self.at(point, |judge| judge.settle(point, Stage::Before));
        self.sample(extent.cases_of(self.claim), admit, |case, _| {
            cases.extend(matches!(case.judgement.status, Status::Met { .. }).then_some(case));
        });
        cases
    }

    /// The change, if the answers differ.
    fn change(
        &self,
        case: &Case,
        in_f64: &'static str,
        truth: &Judgement,
        least_bits: Option<u32>,
    ) -> Option<Change> {
        (in_f64 != answer(truth)).then(|| Change {
            id: self.id.into(),
            case: case.key,
            at: self.named(&case.drawn.point),
            in_f64,
            confirmed: answer(truth),
            tie: matches!(truth.status, Status::Met { tie } if tie != Tie::None),
            bits_lost: least_bits.map(|bits| DOUBLE_BITS - bits),
            margin: None,
        })
    }
}

fn answer(judgement: &Judgement) -> &'static str {
    match judgement.status {
        Status::Met { .. } => "holds",
        Status::Broken(_) => "fails",
        Status::Discarded | Status::Rejected => "discarded",
        Status::Undefined(_) | Status::Open(_) => "undefined",
    }
}

/// How many leading bits of `reference` a value has right, up to `most`.
fn correct_bits(value: &Float, reference: &Float, most: u32) -> u32 {
    if value == reference {
        return most;
    }
    let error = (Float::with_val(reference.prec(), value - reference) / reference).abs();
    // An error that is not a number gives 0.
    (-error.log2().to_f64()).clamp(0.0, most.into()) as u32
}
