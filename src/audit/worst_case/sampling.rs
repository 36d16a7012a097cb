//! Choosing values of a lemma's parameters, where there are too many to try all.

use super::Settlement;
use super::trial::Trial;
use crate::audit::judge::Judge;
use crate::random::Stream;
use crate::spec::claim::{Domain, Effort};

/// Where parameters are sampled, the work on one value, and that after which no more are begun.
const WORK_ON_A_VALUE: Effort = Effort { quick: 1_000_000_000, full: 100_000_000_000 };
const SAMPLED_WORK: Effort = Effort { quick: 400_000_000, full: 20_000_000_000 };
/// The most values that are sampled.
const SAMPLED_VALUES: Effort = Effort { quick: 36, full: 600 };
/// This many are sampled whatever they cost, and sampling stops if none of them is settled.
const FEWEST_VALUES: u64 = 3;

impl Settlement<'_> {
    /// The middle, corners and random draws of the parameters, and then a climb towards the least room.
    pub(super) fn sample(&mut self) {
        let Judge { audit, id, claim, .. } = self.prover.judge;
        let (settings, mut spent) = (&audit.settings, 0);
        let (wanted, mut stream) =
            (settings.effort(SAMPLED_VALUES), Stream::new(settings.seed, id, u64::MAX));
        let mut tightest: Option<(f64, Vec<f64>)> = None;
        for turn in 0..10 * wanted {
            let (tried, settled) = self.counts();
            let is_spent = spent > settings.effort(SAMPLED_WORK);
            if tried >= wanted
                || (tried >= FEWEST_VALUES && (is_spent || settled == 0))
                || self.tally.is_finished()
            {
                break;
            }
            let start = tightest.as_ref().filter(|_| tried >= wanted / 2 && turn % 4 != 0);
            let reach = libm::exp2(-10.0 * tried as f64 / wanted as f64 + 2.0);
            let share = |slot: usize| match (turn, start) {
                // A count is kept small at first, so that the proof that is shown is short.
                (0, _) if matches!(&claim.domains[slot], Domain::Range(range) if !range.integer) => 0.5,
                (0, _) => 0.1,
                (1 | 2, _) => (turn - 1) as f64,
                (_, Some((_, shares))) => {
                    (shares[slot] + reach * (2.0 * stream.uniform() - 1.0)).clamp(0.0, 1.0)
                }
                _ if turn % 4 == 0 => stream.index(2) as f64,
                _ => stream.uniform(),
            };
            let shares: Vec<f64> = (0..claim.domains.len()).map(share).collect();
            let (before, budget) = (self.trials.len(), settings.effort(WORK_ON_A_VALUE));
            self.prover.meter.reset(budget);
            self.attempt(self.prover.parameters.at(&shares, if start.is_some() { 4 } else { 2 }));
            spent += budget - self.prover.meter.left();
            if let Some(strain) = self.trials.get(before).and_then(Trial::strain)
                && tightest.as_ref().is_none_or(|(most, _)| strain > *most)
            {
                tightest = Some((strain, shares));
            }
        }
        self.prover.meter.reset(settings.effort(WORK_ON_A_VALUE));
        if let Some(trouble) = &self.tally.first_trouble {
            self.attempt(trouble.drawn.point.clone());
        }
    }
}
