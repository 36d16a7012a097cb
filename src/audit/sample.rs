//! Trying corners and random draws, in parallel batches.
//!
//! A case depends only on the seed, the spec's id and its index. Batch sizes do not depend on the
//! number of threads, and results are read in the order of their indices.

use std::collections::HashSet;

use rayon::prelude::*;

use super::draw::{Drawn, Plan};
use super::judge::{Judge, Judgement, Status};
use super::tally::{Case, Tally};
use super::thin::Equations;
use crate::random::Stream;
use crate::spec::point::Point;

/// Draws allowed for each case wanted. Discards by `assume` are cheap, so this is generous.
const DRAWS_PER_CASE: u64 = 200;
/// Draws that are made before hypotheses that nothing has met are given up.
const PATIENCE: u64 = 20_000;
/// Runs allowed for each case wanted, when `given` discards them.
const RUNS_PER_CASE: u64 = 10;
/// Drawing ends after this many deep cases, or a twentieth of those wanted. That is enough for a verdict.
const MOST_DEEP: u64 = 100;
const MOST_BATCH: u64 = 4096;
/// Draws for each case wanted whose equations are solved. Solving costs more than a plain discard.
const SOLVED_PER_CASE: u64 = 5;
/// The cases that narrowing aims for, in batches of this size. It stops once so many batches in a row add none.
const NARROWED_CASES: u64 = 200;
const NARROWED_BATCH: u64 = 8;
const IDLE_BATCHES: u32 = 2;
/// The points that are remembered, to tell a repeat.
const MOST_SEEN: usize = 1 << 20;

/// The cases so far.
struct Record<K> {
    tally: Tally,
    /// The points that have been counted. An experiment's point is a new case with each random stream.
    seen: Option<HashSet<u64>>,
    keep: K,
}

impl<K: FnMut(Case, bool)> Record<K> {
    /// `case` is missing if its point is known to have been counted.
    fn add(&mut self, case: Option<Case>, is_uniform: bool) {
        let mut is_new = |case: &Case| match (&mut self.seen, &case.judgement.status) {
            (None, _) | (_, Status::Discarded | Status::Rejected) => true,
            (Some(seen), _) => seen.len() >= MOST_SEEN || seen.insert(case.drawn.point.fingerprint()),
        };
        match case.filter(&mut is_new) {
            _ if self.tally.is_finished() => {}
            None => self.tally.repeats += u64::from(is_uniform),
            Some(case) => {
                self.tally.count(&case);
                if !self.tally.is_finished() {
                    (self.keep)(case, is_uniform);
                }
            }
        }
    }
}

impl Judge<'_> {
    pub(super) fn drawn(&self, plan: &Plan<'_>, index: u64) -> Drawn {
        plan.case(index, &mut Stream::new(self.audit.settings.seed, self.id, index))
    }

    /// Draws until `wanted` cases have met the hypotheses, or one has settled the matter.
    pub(super) fn sample(
        &self,
        wanted: u64,
        judge: impl Fn(&Point, u64) -> Judgement + Sync,
        keep: impl FnMut(Case, bool),
    ) -> Tally {
        let (plan, equations) = (Plan::new(self.claim, wanted), Equations::new(self.claim, None));
        let costly = self.claim.run.is_some();
        let is_fixed = self.claim.domains.is_empty();
        let can_narrow = !is_fixed && !self.claim.has_objects();
        let wanted = if is_fixed && (!costly || self.claim.probability.is_some()) { 1 } else { wanted };
        let mut record = Record { tally: Tally::new(self), seen: (!costly).then(HashSet::new), keep };
        let judged = |drawn: Drawn, key, seen: &Option<HashSet<u64>>| {
            let is_repeat = seen.as_ref().is_some_and(|seen| seen.contains(&drawn.point.fingerprint()));
            (!is_repeat).then(|| Case { judgement: judge(&drawn.point, key), drawn, key })
        };
        let is_over = |tally: &Tally, goal| {
            tally.evidence() >= goal
                || tally.is_finished()
                || tally.deep >= MOST_DEEP.max(wanted / 20)
                || tally.rejected >= RUNS_PER_CASE * wanted
                || (is_fixed && tally.discarded > tally.rejected)
                || self.audit.is_interrupted()
        };
        let mut next = 0;
        while !is_over(&record.tally, wanted) {
            let met = record.tally.evidence();
            let is_thin = met == 0 || (can_narrow && met < NARROWED_BATCH);
            if next >= if is_thin { PATIENCE } else { PATIENCE + DRAWS_PER_CASE * wanted } {
                break;
            }
            // Batches start small, so that an early violation wastes few runs.
            let size =
                if costly { (next / 2).max(2) } else { next.max(64) }.min(MOST_BATCH).min(wanted - met);
            let case = |key| {
                let mut drawn = self.drawn(&plan, key);
                if key < SOLVED_PER_CASE * wanted.max(NARROWED_CASES)
                    && let Some(point) = self.solved(&equations, &drawn.point, key)
                {
                    drawn.point = point;
                }
                judged(drawn, key, &record.seen)
            };
            let indices = (0..size as usize).into_par_iter().with_min_len(if costly { 1 } else { 32 });
            let cases: Vec<_> = indices.map(|offset| case(next + offset as u64)).collect();
            (next..).zip(cases).for_each(|(key, case)| record.add(case, plan.is_uniform(key)));
            next += size;
        }
        let (goal, mut idle) = (wanted.min(NARROWED_CASES), 0);
        while can_narrow && idle < IDLE_BATCHES && !is_over(&record.tally, goal) {
            let met = record.tally.evidence();
            let case = |key| {
                Some(judged(self.narrowed(&equations, self.drawn(&plan, key), key)?, key, &record.seen))
            };
            let keys = next..next + NARROWED_BATCH.min(goal - met);
            let cases: Vec<_> = keys.into_par_iter().filter_map(case).collect();
            cases.into_iter().for_each(|case| record.add(case, true));
            (next, idle) = (next + NARROWED_BATCH, if record.tally.evidence() > met { 0 } else { idle + 1 });
        }
        record.tally
    }
}
