//! Judging one case. Rounding never decides: an open comparison moves to a higher precision.

use super::Audit;
use super::margin::Margin;
use super::rung::{Rung, Weight};
use crate::experiments::Failure;
use crate::scalar::Precision;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Written};
use crate::spec::expression::{Comparison, Condition, FAST, Precise, Truth, Value};
use crate::spec::point::{Coordinate, Point};

/// A claim, ready to be tried at points.
pub(super) struct Judge<'a> {
    pub audit: &'a Audit,
    pub id: &'a str,
    pub claim: &'a Claim,
    /// The least precision of a run.
    pub precision: Precision,
    /// Each range's bounds as hypotheses, with the variable and the coordinate that meets them by definition.
    bounds: Vec<(usize, Coordinate, Written<Condition>)>,
}

#[derive(Clone, Debug)]
pub(super) enum Status {
    /// The hypotheses and the claim hold.
    Met { tie: bool },
    /// The point is outside the domain, or fails `assume`.
    Discarded,
    /// The measurements fail `given`.
    Rejected,
    /// The hypotheses hold, and this conclusion is false.
    Broken(usize),
    /// A value does not exist, or the experiment failed.
    Undefined(Failure),
    /// This condition is still open.
    Open(String),
}

#[derive(Clone, Debug)]
pub(super) struct Outcome {
    pub status: Status,
    /// One for each conclusion, if the hypotheses hold.
    pub margins: Vec<Margin>,
    /// Roughly, the value of every slot that was evaluated.
    pub values: Vec<f64>,
    /// The same values in full, from a precise rung.
    pub evidence: Vec<Value>,
    /// The precision that settled it.
    pub bits: u32,
    /// Whether the experiment ran again at a higher precision.
    pub rechecked: bool,
    /// Whether its first run alone would have given the other answer.
    pub overturned: bool,
}

impl Outcome {
    pub fn is_broken(&self) -> bool {
        matches!(self.status, Status::Broken(_))
    }
}

/// How hard to look at an experiment's case.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Care {
    /// One run, to propose a candidate. Its answer is never reported.
    Screen,
    /// Run again on a violation or a near tie.
    Usual,
    /// Run again whatever the first run says.
    Recheck,
}

/// Which conditions to weigh.
#[derive(Clone, Copy)]
pub(super) enum Stage<'a> {
    /// The domain and `assume`.
    Before,
    /// `given` and the conclusions, on these measurements.
    After(&'a Measured),
    /// All of a claim that has no experiment.
    Whole,
}

/// An experiment's measurements, and how far to trust them.
pub(super) struct Measured {
    pub values: Vec<Value>,
    pub doubtful: Vec<bool>,
    /// Whether a comparison that reads a doubtful measurement must stay open.
    pub distrust: fn(&Weight) -> bool,
}

impl<'a> Judge<'a> {
    pub fn new(audit: &'a Audit, id: &'a str, claim: &'a Claim) -> Self {
        let mut bounds = Vec::new();
        for (slot, domain) in claim.domains.iter().enumerate() {
            let Domain::Range(range) = domain else { continue };
            let text = format!("{} in {}", claim.names[slot], domain.describe());
            for (corner, bound) in [Coordinate::Lower, Coordinate::Upper].into_iter().zip(range.bounds(slot))
            {
                bounds.extend(bound.map(|item| (slot, corner, Written { text: text.clone(), item })));
            }
        }
        Self { audit, id, claim, precision: claim.precision.max(audit.settings.precision), bounds }
    }

    /// `key` names the experiment's random stream.
    pub fn case(&self, point: &Point, key: u64, care: Care) -> Outcome {
        let Some(run) = &self.claim.run else { return self.settle(point, Stage::Whole) };
        let admission = self.settle(point, Stage::Before);
        match admission.status {
            Status::Met { .. } => self.measure(run, point, key, care, admission),
            _ => admission,
        }
    }

    /// The usual care, raised for a fixed share of the cases.
    pub fn care(&self, key: u64) -> Care {
        // Hashing keeps the share from falling in step with the corners or the kinds of draw.
        let turn = crate::random::Stream::new(self.audit.settings.seed, "recheck", key).bits();
        if key == 0 || turn.is_multiple_of(self.claim.recheck) { Care::Recheck } else { Care::Usual }
    }

    /// Climbs the ladder of precisions until nothing is open. A violation is always seen on a precise rung.
    pub fn settle(&self, point: &Point, stage: Stage<'_>) -> Outcome {
        let mut outcome = self.rule(&FAST, point, stage);
        let trusted = self.precision.is_f64() || self.claim.run.is_some();
        if trusted && !matches!(outcome.status, Status::Open(_) | Status::Broken(_)) {
            return outcome;
        }
        for rung in Precise::ladder(self.precision.bits()) {
            outcome = self.rule(&rung, point, stage);
            if !matches!(outcome.status, Status::Open(_)) {
                break;
            }
        }
        outcome
    }

    pub fn rule<R: Rung>(&self, rung: &R, point: &Point, stage: Stage<'_>) -> Outcome {
        let claim = self.claim;
        let mut slots = point.slots(claim, rung);
        let mut margins = Vec::new();
        let mut status = match stage {
            Stage::After(_) => Status::Met { tie: false },
            Stage::Before | Stage::Whole => {
                let bounds = self.bounds.iter().filter(|(slot, corner, _)| point.0[*slot] != *corner);
                let hypotheses = bounds.map(|(.., bound)| bound).chain(&claim.assume);
                admit(rung, &slots, hypotheses, &|_, _| false, Status::Discarded)
            }
        };
        if matches!(status, Status::Met { .. }) && !matches!(stage, Stage::Before) {
            let measured = if let Stage::After(measured) = stage { Some(measured) } else { None };
            status = self.conclude(rung, &mut slots, measured, &mut margins);
        }
        let values = slots.iter().map(|value| rung.approximate(value)).collect();
        Outcome {
            status,
            margins,
            values,
            evidence: R::evidence(slots),
            bits: rung.bits(),
            rechecked: false,
            overturned: false,
        }
    }

    fn conclude<R: Rung>(
        &self,
        rung: &R,
        slots: &mut Vec<R::Value>,
        measured: Option<&Measured>,
        margins: &mut Vec<Margin>,
    ) -> Status {
        let claim = self.claim;
        let mut doubtful = Vec::new();
        if let Some(measured) = measured {
            doubtful.resize(slots.len(), false);
            doubtful.extend(&measured.doubtful);
            slots.extend(measured.values.iter().map(|value| rung.adopt(value)));
        }
        for definition in &claim.derived {
            slots.push(definition.item.evaluate(rung, slots));
            if measured.is_some() {
                doubtful.push(definition.item.reads(|slot| doubtful[slot]));
            }
        }
        let distrust = |comparison: &Comparison, weight: &Weight| {
            measured.is_some_and(|measured| {
                (measured.distrust)(weight) && comparison.reads(|slot| doubtful[slot])
            })
        };
        let admission = admit(rung, slots, claim.given.iter(), &distrust, Status::Rejected);
        if !matches!(admission, Status::Met { .. }) {
            return admission;
        }
        let weights: Vec<Weight> =
            claim.conclusions.iter().map(|part| rung.weigh(&part.item, slots, &distrust)).collect();
        margins.extend(weights.iter().map(|weight| weight.margin));
        let truth = Truth::all(weights.iter().map(|weight| weight.truth));
        let at = weights.iter().position(|weight| weight.truth == truth).unwrap_or(0);
        match truth {
            Truth::True => Status::Met { tie: weights.iter().any(|weight| weight.tie) },
            Truth::False => Status::Broken(at),
            _ => unsettled(truth, &claim.conclusions[at].text),
        }
    }
}

fn admit<'a, R: Rung>(
    rung: &R,
    slots: &[R::Value],
    hypotheses: impl Iterator<Item = &'a Written<Condition>>,
    distrust: &impl Fn(&Comparison, &Weight) -> bool,
    refusal: Status,
) -> Status {
    let mut status = Status::Met { tie: false };
    for hypothesis in hypotheses {
        let weight = rung.weigh(&hypothesis.item, slots, distrust);
        // A strict hypothesis that ties at the top of the ladder cannot be shown to hold.
        let tied =
            weight.truth == Truth::Open && rung.bits() >= Precise::TOP.bits && weight.margin.room == 0.0;
        match weight.truth {
            Truth::True => {}
            _ if weight.truth == Truth::False || tied => return refusal,
            _ if matches!(status, Status::Open(_)) => {}
            truth => status = unsettled(truth, &hypothesis.text),
        }
    }
    status
}

fn unsettled(truth: Truth, text: &str) -> Status {
    match truth {
        Truth::Undefined => Status::Undefined(format!("`{text}` is undefined").into()),
        _ => Status::Open(text.into()),
    }
}
