//! Trying corners and random draws, in parallel batches.
//!
//! A case depends only on the seed, the spec's id and its index. Batch sizes do not depend on the
//! number of threads, and results are read in the order of their indices.

use rayon::prelude::*;

use super::draw::{Drawn, Plan};
use super::judge::{Judge, Judgement};
use super::tally::{Case, Tally};
use crate::random::Stream;
use crate::spec::point::Point;

/// Draws allowed for each case wanted. Discards by `assume` are cheap, so this is generous.
const DRAWS_PER_CASE: u64 = 200;
/// Draws that are made before hypotheses that nothing has met are given up.
const PATIENCE: u64 = 20_000;
/// Runs allowed for each case wanted, when `given` discards them.
const RUNS_PER_CASE: u64 = 10;
const MOST_BATCH: u64 = 4096;

impl Judge<'_> {
    pub(super) fn drawn(&self, plan: &Plan<'_>, index: u64) -> Drawn {
        plan.case(index, &mut Stream::new(self.audit.settings.seed, self.id, index))
    }

    /// Draws until `wanted` cases have met the hypotheses, or one has settled the matter.
    pub(super) fn sample(
        &self,
        wanted: u64,
        judge: impl Fn(&Point, u64) -> Judgement + Sync,
        mut keep: impl FnMut(Case, bool),
    ) -> Tally {
        let plan = Plan::new(self.claim, wanted);
        let mut tally = Tally::new(self);
        let costly = self.claim.run.is_some();
        let is_fixed = self.claim.domains.is_empty();
        let wanted = if is_fixed && (!costly || self.claim.probability.is_some()) { 1 } else { wanted };
        let mut next = 0;
        loop {
            let allowed = if tally.cases == 0 { PATIENCE } else { PATIENCE + DRAWS_PER_CASE * wanted };
            let hopeless = next >= allowed
                || tally.rejected >= RUNS_PER_CASE * wanted
                || (is_fixed && tally.discarded > tally.rejected);
            if tally.cases >= wanted || tally.is_finished() || hopeless || self.audit.is_interrupted() {
                return tally;
            }
            // Batches start small, so that an early violation wastes few runs.
            let size = if costly { (next / 2).max(2) } else { next.max(64) }
                .min(MOST_BATCH)
                .min(wanted - tally.cases);
            let judged = |key| {
                let drawn = self.drawn(&plan, key);
                Case { judgement: judge(&drawn.point, key), drawn, key }
            };
            let indices = (0..size as usize).into_par_iter().with_min_len(if costly { 1 } else { 32 });
            for case in indices.map(|offset| judged(next + offset as u64)).collect::<Vec<_>>() {
                tally.count(&case);
                if tally.is_finished() {
                    break;
                }
                let uniform = plan.is_uniform(case.key);
                keep(case, uniform);
            }
            next += size;
        }
    }
}
