//! Claims that may fail at a stated rate.

use rayon::prelude::*;

use super::binomial::{lower_bound, upper_bound};
use super::draw::{Aim, Drawn, draw};
use super::finding::Rate;
use super::judge::{Judge, Stage, Status};
use super::level::Level;
use super::tally::{Case, Tally};
use crate::random::Stream;
use crate::scalar::Real;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Verdict;
use crate::spec::claim::{Probability, Written};
use crate::spec::expression::{Algebra, Arithmetic, Expr, FAST, Precise};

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

    fn include(&mut self, rate: &Enclosure<f64>) {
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
        let varies = |slot| at.is_none() || slot >= self.claim.first_measurement();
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
                for (span, rate) in
                    [(&mut most, Some(&stated.fails_at_most)), (&mut least, stated.fails_at_least.as_ref())]
                {
                    if let Some(rate) = rate.filter(|rate| counted == 1 || rate.item.reads(varies)) {
                        span.include(&self.at(&case.drawn.point, |judge| judge.rate(rate, &case)));
                    }
                }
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

    /// A stated rate at one trial: in doubles, or by algebra where their digits cancel.
    fn rate(&self, rate: &Written<Expr>, Case { drawn, judgement, .. }: &Case) -> Enclosure<f64> {
        let count = self.claim.run.as_ref().map_or(0, |run| run.wanted.len());
        let measured = judgement.values.iter().skip(self.claim.first_measurement()).take(count);
        let measured: Vec<_> = measured.map(|value| Precise::at(64).double(*value)).collect();
        let fast = rate.item.evaluate(&FAST, &self.slots(&FAST, &drawn.point, &measured));
        if fast.is_bounded() && fast.width() <= 1e-12 * fast.abs().lo {
            return fast;
        }
        let algebra = Algebra::new();
        FAST.adopt(
            &algebra.value(&rate.item.evaluate(&algebra, &self.slots(&algebra, &drawn.point, &measured)), 64),
        )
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
