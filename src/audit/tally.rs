//! What the cases of one claim have shown so far. Its size does not grow with their number.

use std::collections::BTreeMap;

use super::draw::Drawn;
use super::judge::{Judge, Judgement, Status};
use super::level::Tie;
use super::margin::{Margin, Objective};
use crate::spec::Claim;
use crate::spec::point::Point;

/// Names that mark a variable as the dimension, for the report's plot of margins.
const DIMENSION_NAMES: [&str; 2] = ["d", "dim"];

/// A case that has been judged.
#[derive(Clone, Debug)]
pub(super) struct Case {
    pub drawn: Drawn,
    /// Names the experiment's random stream.
    pub key: u64,
    pub judgement: Judgement,
}

/// A point where something was least or greatest.
#[derive(Clone, Debug)]
pub(super) struct Extreme<T> {
    pub value: T,
    pub point: Point,
}

#[derive(Debug)]
pub(super) struct Tally {
    /// Cases that met the hypotheses, or could not be judged.
    pub cases: u64,
    /// Uniform draws that came back to a point already counted, as they do where there are few points.
    pub repeats: u64,
    pub search_cases: u64,
    pub discarded: u64,
    /// Discards that cost a run of the experiment.
    pub rejected: u64,
    pub ties: u64,
    /// Cases that only many thousands of bits could settle.
    pub deep: u64,
    pub rechecked: u64,
    pub overturned: u64,
    pub troubled: u64,
    pub first_trouble: Option<Case>,
    pub violation: Option<Case>,
    pub panicked: bool,
    /// Where each variable was least and greatest.
    pub ranges: Vec<Option<[Point; 2]>>,
    /// The closest that each conclusion came to failing.
    pub closest: Vec<Option<Extreme<Margin>>>,
    /// The greatest share of a bound that was used, for each half-decade of the dimension.
    pub by_dimension: BTreeMap<i32, (f64, f64)>,
    dimension: Option<usize>,
    claim: Claim,
}

impl Tally {
    pub fn new(judge: &Judge<'_>) -> Self {
        let claim = judge.claim;
        Self {
            cases: 0,
            repeats: 0,
            search_cases: 0,
            discarded: 0,
            rejected: 0,
            ties: 0,
            deep: 0,
            rechecked: 0,
            overturned: 0,
            troubled: 0,
            first_trouble: None,
            violation: None,
            panicked: false,
            ranges: vec![None; claim.domains.len()],
            closest: vec![None; claim.conclusions.len()],
            by_dimension: BTreeMap::new(),
            claim: claim.clone(),
            dimension: claim.names[..claim.first_measurement()]
                .iter()
                .position(|name| DIMENSION_NAMES.contains(&name.as_str())),
        }
    }

    /// The draws that speak for the claim. A corner that is drawn again and again speaks once.
    pub fn evidence(&self) -> u64 {
        self.cases + self.repeats
    }

    /// Whether more cases could change nothing.
    pub fn is_finished(&self) -> bool {
        self.violation.is_some() || self.panicked
    }

    /// Counts a drawn case.
    pub fn count(&mut self, case: &Case) {
        match case.judgement.status {
            Status::Discarded => self.discarded += 1,
            Status::Rejected => (self.discarded, self.rejected) = (self.discarded + 1, self.rejected + 1),
            _ => (self.cases, self.deep) = (self.cases + 1, self.deep + u64::from(case.judgement.is_deep)),
        }
        self.observe(case);
    }

    /// Learns from a case without counting it.
    pub fn observe(&mut self, case: &Case) {
        let judgement = &case.judgement;
        self.rechecked += u64::from(judgement.rechecked);
        self.overturned += u64::from(judgement.overturned);
        match &judgement.status {
            Status::Discarded | Status::Rejected => {}
            Status::Undefined(_) | Status::Open(_) => {
                self.troubled += 1;
                self.panicked |= matches!(&judgement.status, Status::Undefined(failure) if failure.panicked);
                self.first_trouble.get_or_insert_with(|| case.clone());
            }
            Status::Met { tie } => {
                self.ties += u64::from(*tie != Tie::None);
                self.cover(case);
            }
            Status::Broken(_) => {
                self.cover(case);
                self.violation.get_or_insert_with(|| case.clone());
            }
        }
    }

    fn cover(&mut self, case: &Case) {
        let Case { drawn: Drawn { point, .. }, judgement, .. } = case;
        for (slot, range) in self.ranges.iter_mut().enumerate() {
            let order = |other: &Point| point.compare(other, &self.claim, slot);
            match range {
                None => *range = Some([point.clone(), point.clone()]),
                Some([least, _]) if order(least).is_lt() => *least = point.clone(),
                Some([_, greatest]) if order(greatest).is_gt() => *greatest = point.clone(),
                Some(_) => {}
            }
        }
        for (part, (closest, margin)) in self.closest.iter_mut().zip(&judgement.margins).enumerate() {
            let rank = |margin: &Margin| {
                (margin.room >= 0.0 || margin.room.is_nan(), margin.score(Objective::Ratio))
            };
            // A tie that breaks a strict bound leaves room 0, so its rank alone would not put it first.
            let breaks = |case: &Case| matches!(case.judgement.status, Status::Broken(at) if at == part);
            let is_closer = match (breaks(case), self.violation.as_ref().is_some_and(breaks)) {
                (true, false) => true,
                (false, true) => false,
                _ => closest.as_ref().is_none_or(|closest| rank(margin) < rank(&closest.value)),
            };
            if is_closer {
                *closest = Some(Extreme { value: *margin, point: point.clone() });
            }
        }
        let dimension =
            self.dimension.map(|slot| judgement.values[slot]).filter(|d| *d >= 1.0 && d.is_finite());
        if let Some((d, ratio)) =
            dimension.zip(judgement.margins.iter().filter_map(Margin::ratio).max_by(f64::total_cmp))
        {
            let worst = self.by_dimension.entry((2.0 * d.log10()) as i32).or_insert((d, ratio));
            if ratio > worst.1 {
                *worst = (d, ratio);
            }
        }
    }
}
