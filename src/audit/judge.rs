//! Judging one case. Rounding never decides: an open comparison moves to a higher level.

use super::Audit;
use super::level::{Assessment, Level, Tie};
use super::margin::Margin;
use crate::experiments::Failure;
use crate::scalar::Precision;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Written};
use crate::spec::expression::{Algebra, Comparison, Condition, FAST, Precise, Truth, Value};
use crate::spec::point::{Coordinate, Point};

/// The precisions between doubles and algebra.
const PRECISIONS: [u32; 2] = [128, 512];
const DEEP_BITS: u32 = 8192;

/// A claim, ready to be tried at points.
pub(super) struct Judge<'a> {
    pub audit: &'a Audit,
    pub id: &'a str,
    pub claim: &'a Claim,
    /// The least precision of a run.
    pub precision: Precision,
    pub is_control: bool,
    /// Each range's bounds as hypotheses, with the variable and the coordinate that meets them by definition.
    bounds: Vec<(usize, Coordinate, Written<Condition>)>,
}

#[derive(Clone, Debug)]
pub(super) enum Status {
    /// The hypotheses and the claim hold.
    Met { tie: Tie },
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
pub(super) struct Judgement {
    pub status: Status,
    /// One for each conclusion, if the hypotheses hold.
    pub margins: Vec<Margin>,
    /// Roughly, the value of every slot that was evaluated.
    pub values: Vec<f64>,
    /// The measurements, if the case is broken.
    pub measurements: Vec<Value>,
    /// Whether a hypothesis is met only by a presumed tie.
    pub presumed: bool,
    /// The precision that settled it.
    pub bits: u32,
    /// Whether algebra needed so many bits that the case cost as much as thousands of others.
    pub is_deep: bool,
    /// Whether the experiment ran again at a higher precision.
    pub rechecked: bool,
    /// Whether its first run alone would have given the other answer.
    pub overturned: bool,
}

impl Judgement {
    pub fn is_broken(&self) -> bool {
        matches!(self.status, Status::Broken(_))
    }

    pub fn is_open(&self) -> bool {
        matches!(self.status, Status::Open(_))
    }

    /// A point that is only presumed to meet the hypotheses is no witness.
    fn presuming(mut self, presumed: bool) -> Self {
        self.presumed |= presumed;
        if self.presumed && self.is_broken() {
            self.status = Status::Open("the claim fails, and whether a tied hypothesis holds".into());
        }
        self
    }
}

/// How hard to look at an experiment's case.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Care {
    /// One run, to propose a candidate. Its answer is never reported.
    Screen,
    /// Run again only on a near tie. It is for controls alone: a spec's own violation is always confirmed.
    Once,
    /// Run again on a violation or a near tie.
    Usual,
    /// Run again whatever the first run says.
    Recheck,
}

/// Which conditions to assess.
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
    pub distrust: fn(&Assessment) -> bool,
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
        let precision = claim.precision.max(audit.settings.precision);
        Self { audit, id, claim, precision, is_control: false, bounds }
    }

    /// Calls `with` on a judge whose claim knows the vectors and functions of this point.
    pub fn at<T>(&self, point: &Point, with: impl FnOnce(&Judge<'_>) -> T) -> T {
        if !self.claim.has_objects() {
            return with(self);
        }
        with(&Judge { claim: &self.claim.at(point), bounds: self.bounds.clone(), ..*self })
    }

    /// `key` names the experiment's random stream.
    pub fn case(&self, point: &Point, key: u64, care: Care) -> Judgement {
        self.at(point, |judge| judge.bound_case(point, key, care))
    }

    fn bound_case(&self, point: &Point, key: u64, care: Care) -> Judgement {
        let Some(run) = &self.claim.run else { return self.settle(point, Stage::Whole) };
        let admission = self.settle(point, Stage::Before);
        match admission.status {
            Status::Met { .. } => {
                let presumed = admission.presumed;
                self.measure(run, point, key, care, admission).presuming(presumed)
            }
            _ => admission,
        }
    }

    /// The usual care, raised for a fixed share of the cases.
    pub fn care(&self, key: u64) -> Care {
        // Hashing keeps the share from falling in step with the corners or the kinds of draw.
        let turn = crate::random::Stream::new(self.audit.settings.seed, "recheck", key).bits();
        match self.audit.settings.effort(self.claim.recheck) {
            0 if self.is_control => Care::Once,
            0 => Care::Usual,
            share if key == 0 || turn.is_multiple_of(share) => Care::Recheck,
            _ => Care::Usual,
        }
    }

    /// Rises through the levels until nothing is open. A violation is never taken from doubles.
    pub fn settle(&self, point: &Point, stage: Stage<'_>) -> Judgement {
        let fast = self.rule(&FAST, point, stage);
        let trusted = self.precision.is_f64() || self.claim.run.is_some();
        if trusted && !fast.is_open() && !fast.is_broken() {
            return fast;
        }
        let least = self.precision.bits();
        let mut precisions = PRECISIONS.map(|bits| bits.max(least)).to_vec();
        precisions.dedup();
        let mut precise = precisions.iter().map(|bits| self.rule(&Precise::at(*bits), point, stage));
        precise.find(|judgement| !judgement.is_open()).unwrap_or_else(|| {
            // A series parts at once the sides that plain algebra needs tens of thousands of bits for.
            let by_series = self.rule(&Algebra::with_series(), point, stage);
            let is_deep = by_series.bits > DEEP_BITS;
            let judgement =
                if by_series.is_open() { self.rule(&Algebra::new(), point, stage) } else { by_series };
            let is_deep = is_deep || judgement.bits > DEEP_BITS;
            Judgement { bits: judgement.bits.max(least).max(PRECISIONS[1]), is_deep, ..judgement }
        })
    }

    /// The value of every name: the variables, the `let` definitions, then what follows the experiment.
    pub fn slots<L: Level>(&self, level: &L, point: &Point, measurements: &[Value]) -> Vec<L::Value> {
        let mut slots = point.slots(self.claim, level);
        self.derive(level, &mut slots, measurements);
        slots
    }

    fn derive<L: Level>(&self, level: &L, slots: &mut Vec<L::Value>, measurements: &[Value]) {
        slots.extend(measurements.iter().map(|value| level.adopt(value)));
        for definition in &self.claim.derived {
            slots.push(definition.item.evaluate(level, slots));
        }
    }

    pub fn rule<L: Level>(&self, level: &L, point: &Point, stage: Stage<'_>) -> Judgement {
        let claim = self.claim;
        let mut slots = point.slots(claim, level);
        let (mut margins, mut presumed) = (Vec::new(), false);
        let measured = if let Stage::After(measured) = stage { Some(measured) } else { None };
        let mut status = Status::Met { tie: Tie::None };
        if measured.is_none() {
            let bounds = self.bounds.iter().filter(|(slot, corner, _)| point.0[*slot] != *corner);
            let solved = self.equation_with_root(point);
            let assumed = claim.assume.iter().enumerate().filter(|(at, _)| Some(*at) != solved);
            let hypotheses = bounds.map(|(.., bound)| bound).chain(assumed.map(|(_, hypothesis)| hypothesis));
            status = admit(level, &slots, hypotheses, &|_, _| false, Status::Discarded);
        }
        if let Status::Met { tie } = status {
            presumed = tie == Tie::Presumed;
            if !matches!(stage, Stage::Before) {
                status = self.conclude(level, &mut slots, measured, &mut margins, &mut presumed);
            }
        }
        let is_broken = matches!(status, Status::Broken(_));
        let judgement = Judgement {
            status,
            margins,
            values: slots.iter().map(|value| level.approximate(value)).collect(),
            measurements: measured.filter(|_| is_broken).map(|it| it.values.clone()).unwrap_or_default(),
            presumed: false,
            bits: level.bits(),
            is_deep: false,
            rechecked: false,
            overturned: false,
        };
        judgement.presuming(presumed)
    }

    fn conclude<L: Level>(
        &self,
        level: &L,
        slots: &mut Vec<L::Value>,
        measured: Option<&Measured>,
        margins: &mut Vec<Margin>,
        presumed: &mut bool,
    ) -> Status {
        let claim = self.claim;
        let mut doubtful = Vec::new();
        if let Some(measured) = measured {
            doubtful.resize(slots.len(), false);
            doubtful.extend(&measured.doubtful);
            for definition in &claim.derived {
                doubtful.push(definition.item.reads(|slot| doubtful[slot]));
            }
        }
        self.derive(level, slots, measured.map_or(&[], |measured| &measured.values));
        let distrust = |comparison: &Comparison, assessment: &Assessment| {
            measured.is_some_and(|measured| {
                (measured.distrust)(assessment) && comparison.reads(|slot| doubtful[slot])
            })
        };
        match admit(level, slots, claim.given.iter(), &distrust, Status::Rejected) {
            Status::Met { tie } => *presumed |= tie == Tie::Presumed,
            status => return status,
        }
        let parts: Vec<_> =
            claim.conclusions.iter().map(|part| level.assess(&part.item, slots, &distrust)).collect();
        margins.extend(parts.iter().map(|part| part.margin));
        let truth = Truth::all(parts.iter().map(|part| part.truth));
        let at = parts.iter().position(|part| part.truth == truth).unwrap_or(0);
        match truth {
            Truth::True => Status::Met { tie: parts.iter().map(|part| part.tie).max().unwrap_or(Tie::None) },
            Truth::False => Status::Broken(at),
            _ => unsettled(truth, &claim.conclusions[at].text),
        }
    }
}

fn admit<'a, L: Level>(
    level: &L,
    slots: &[L::Value],
    hypotheses: impl Iterator<Item = &'a Written<Condition>>,
    distrust: &impl Fn(&Comparison, &Assessment) -> bool,
    refusal: Status,
) -> Status {
    let mut status = Status::Met { tie: Tie::None };
    for hypothesis in hypotheses {
        let Assessment { truth, tie, .. } = level.assess(&hypothesis.item, slots, distrust);
        match (truth, &mut status) {
            (Truth::False, _) => return refusal,
            // A strict hypothesis whose sides tie is presumed false.
            (Truth::Open, _) if tie == Tie::Presumed => return refusal,
            (Truth::True, Status::Met { tie: weakest }) => *weakest = tie.max(*weakest),
            (Truth::True, _) | (_, Status::Open(_)) => {}
            _ => status = unsettled(truth, &hypothesis.text),
        }
    }
    status
}

fn unsettled(truth: Truth, text: &str) -> Status {
    match truth {
        Truth::Undefined => Status::Undefined(format!("`{text}` is undefined").into()),
        _ => Status::Open(format!("`{text}`")),
    }
}
