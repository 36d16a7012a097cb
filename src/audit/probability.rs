//! Claims that may fail at a stated rate.

use rayon::prelude::*;

use super::binomial::{lower_bound, upper_bound};
use super::draw::{Aim, Drawn, draw};
use super::finding::Rate;
use super::judge::{Judge, Stage, Status};
use super::tally::{Case, Tally};
use crate::random::Stream;
use crate::scalar::Real;
use crate::spec::Verdict;
use crate::spec::claim::{Probability, Written};
use crate::spec::expression::Expr;

/// The chance, at a case whose rate is wrong, of saying that it holds.
const RISK_OF_HOLDING: f64 = 0.01;
/// The chance, over all cases, of refuting a true claim.
const RISK_OF_REFUTING: f64 = 1e-9;
const BATCH: u64 = 1024;
/// A trial's key is its point's index, followed by its own number in this many bits.
pub(super) const TRIAL_BITS: u32 = 34;

/// The trials at one point.
pub(super) struct Series {
    pub verdict: Verdict,
    pub rate: Rate,
    /// A trial at this point: a failed one if there is any.
    pub example: Option<Case>,
    /// How much of the allowed rate the upper bound takes.
    pub strain: f64,
}

/// The least and the greatest value that a stated rate took over the trials.
#[derive(Clone, Copy)]
struct Span(f64, f64);

impl Span {
    const EMPTY: Self = Self(f64::INFINITY, f64::NEG_INFINITY);

    fn include(&mut self, rate: &Written<Expr>, values: &[f64]) {
        use crate::scalar::enclosure::Enclosure;
        // The values are rounded, so they are widened by more than that.
        let slots: Vec<_> = values
            .iter()
            .map(|&value| {
                let error = if value.fract() == 0.0 { 0.0 } else { value.abs() * 1e-12 };
                if value.is_finite() {
                    Enclosure::new(value - error, value + error)
                } else {
                    Enclosure::point(value)
                }
            })
            .collect();
        let rate = rate.item.evaluate(&crate::spec::expression::FAST, &slots);
        let (lo, hi) = if rate.is_bounded() { (rate.lo, rate.hi) } else { (f64::NAN, f64::NAN) };
        *self = Self(self.0.lesser(lo), self.1.greater(hi));
    }
}

impl Judge<'_> {
    /// The points to run trials at, with their indices. With no experiment, each trial draws its own.
    pub(super) fn trial_points(&self, cases: u64) -> (Vec<(Option<Drawn>, u64)>, Tally) {
        if self.claim.run.is_none() {
            return (vec![(None, 0)], Tally::new(self));
        }
        let mut points = Vec::new();
        let tally = self.sample(
            cases,
            |point, _| self.settle(point, Stage::Before),
            |case, _| {
                if matches!(case.judgement.status, Status::Met { .. }) {
                    points.push((Some(case.drawn), case.key));
                }
            },
        );
        (points, tally)
    }

    /// `among` is the number of points that share the risk of a wrong refutation.
    pub(super) fn series(
        &self,
        stated: &Probability,
        at: Option<&Drawn>,
        index: u64,
        trials: u64,
        among: usize,
        tally: &mut Tally,
    ) -> Series {
        let (mut counted, mut failures, mut example) = (0, 0, None);
        let (mut most, mut least) = (Span::EMPTY, Span::EMPTY);
        let mut next = 0;
        // Discarded trials are made up for, within reason.
        while counted < trials && next < 10 * trials && !tally.panicked && !self.audit.is_interrupted() {
            let size = BATCH.min(trials - counted).min(next.max(2));
            let batch: Vec<Case> =
                (next..next + size).into_par_iter().map(|number| self.trial(at, index, number)).collect();
            next += size;
            for case in batch {
                tally.observe(&case);
                match case.judgement.status {
                    Status::Met { .. } | Status::Broken(_) => counted += 1,
                    _ => {
                        tally.discarded +=
                            u64::from(matches!(case.judgement.status, Status::Discarded | Status::Rejected));
                        continue;
                    }
                }
                most.include(&stated.fails_at_most, &case.judgement.values);
                stated.fails_at_least.iter().for_each(|rate| least.include(rate, &case.judgement.values));
                failures += u64::from(case.judgement.is_broken());
                if example.is_none() || (failures == 1 && case.judgement.is_broken()) {
                    example = Some(Case { key: index, ..case });
                }
            }
        }
        tally.violation = None;
        let (lower, upper) = (
            lower_bound(failures, counted, RISK_OF_HOLDING),
            upper_bound(failures, counted, RISK_OF_HOLDING),
        );
        let risk = RISK_OF_REFUTING / (2 * among) as f64;
        let two_sided = stated.fails_at_least.is_some();
        let verdict = if counted == 0 {
            Verdict::Vacuous
        } else if lower_bound(failures, counted, risk) > most.1
            || (two_sided && upper_bound(failures, counted, risk) < least.0)
        {
            Verdict::Refuted
        } else if upper <= most.0 && (!two_sided || lower >= least.1) {
            Verdict::Holds
        } else {
            Verdict::Inconclusive
        };
        let rate = Rate {
            trials: counted,
            failures,
            lower_bound: lower.to_decimal(),
            upper_bound: upper.to_decimal(),
            confidence: (1.0 - RISK_OF_HOLDING).to_decimal(),
            fails_at_most: super::witness::rounded(most.0),
            fails_at_least: two_sided.then(|| super::witness::rounded(least.1)),
        };
        Series { verdict, rate, example, strain: upper / most.0 }
    }

    fn trial(&self, at: Option<&Drawn>, index: u64, number: u64) -> Case {
        let key = index << TRIAL_BITS | number;
        let drawn = at.cloned().unwrap_or_else(|| {
            let mut stream = Stream::new(self.audit.settings.seed, self.id, key);
            draw(self.claim, std::iter::repeat_with(|| Aim::Share(stream.uniform())))
        });
        Case { judgement: self.case(&drawn.point, key, self.care(key)), drawn, key }
    }
}
