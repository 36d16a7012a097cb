//! Judging a claim about vectors and functions by its worst case. `docs/worst-cases.md` describes the method.

mod parameters;
mod summary;
mod trial;

use parameters::Parameters;
pub(crate) use summary::{Argument, Bound, WorstCase};
use trial::{End, Prover, Trial};

use super::draw::Plan;
use super::finding::{Finding, Proof, Values};
use super::judge::{Care, Judge, Status};
use super::proof::describe;
use super::tally::{Case, Tally};
use super::witness::WEAK_FACTOR;
use crate::prove::worst_case::{Estimate, Meter, Proved};
use crate::random::Stream;
use crate::spec::claim::{Domain, Effort};
use crate::spec::point::Point;
use crate::spec::{Spec, Verdict};

/// The work on one claim, in multiplications of doubles.
const WORK: Effort = Effort { quick: 100_000_000_000, full: 2_000_000_000_000 };
/// Where parameters are sampled, the work on one value, and that after which no more are begun.
const WORK_ON_A_VALUE: Effort = Effort { quick: 1_000_000_000, full: 100_000_000_000 };
const SAMPLED_WORK: Effort = Effort { quick: 400_000_000, full: 20_000_000_000 };
/// Up to this many values of the parameters are all tried. Of more, this many are sampled.
const MOST_VALUES: Effort = Effort { quick: 200, full: 2000 };
const SAMPLED_VALUES: Effort = Effort { quick: 36, full: 600 };
/// This many are sampled whatever they cost, and sampling stops if none of them is settled.
const FEWEST_VALUES: u64 = 3;
/// The cases that are drawn before a proof is tried, and so beside one that succeeds.
const FIRST_CASES: u64 = 32;
/// The most worst cases, and the most inequalities of proofs, that a report keeps.
const MOST_BOUNDS: usize = 50;
const MOST_LINES: usize = 2000;

/// All that is known of a lemma once its cases have been drawn and its worst cases sought.
pub(super) struct Settlement<'a> {
    prover: Prover<'a>,
    pub tally: Tally,
    trials: Vec<Trial>,
    is_sampled: bool,
    /// Whether every trial gave a proof, and some case meets the hypotheses.
    is_settled: bool,
}

impl Judge<'_> {
    pub(super) fn is_lemma(&self) -> bool {
        self.claim.has_objects() && self.claim.is_expression_only()
    }

    /// The first few draws alone.
    fn glance(&self) -> Tally {
        let (plan, mut tally) = (Plan::new(self.claim, FIRST_CASES), Tally::new(self));
        for key in 0..4 * FIRST_CASES {
            if tally.cases < FIRST_CASES && !tally.is_finished() {
                let drawn = self.drawn(&plan, key);
                tally.count(&Case { judgement: self.case(&drawn.point, key, Care::Usual), drawn, key });
            }
        }
        tally
    }

    pub(super) fn settle_lemma(&self, cases: u64) -> Settlement<'_> {
        let (settings, parameters) = (&self.audit.settings, Parameters::of(self.claim));
        let all = parameters.all(settings.effort(MOST_VALUES) as usize);
        let is_brief = all.is_some() && settings.cases.is_none() && cases > FIRST_CASES;
        let mut it = Settlement {
            prover: Prover { judge: self, parameters, meter: Meter::new(settings.effort(WORK)) },
            tally: if is_brief { self.glance() } else { self.explore(cases) },
            trials: Vec::new(),
            is_sampled: all.is_none(),
            is_settled: false,
        };
        match all {
            Some(points) => points.into_iter().for_each(|point| it.attempt(point)),
            None => it.sample(),
        }
        it.is_settled = it.is_proved_throughout() && it.is_inhabited();
        if it.is_settled {
            // The proof covers the cases whose sides the judge could not part.
            it.tally.first_trouble = None;
        } else if is_brief && !it.tally.is_finished() {
            it.tally = self.explore(cases);
        }
        it
    }
}

impl Settlement<'_> {
    fn attempt(&mut self, point: Point) {
        let is_new = self.trials.iter().all(|trial| !self.prover.parameters.agree(&trial.point, &point));
        if is_new && !self.tally.is_finished() {
            let trial = self.prover.trial(point, self.trials.iter().all(Trial::is_excluded));
            if let End::Refuted(case) = &trial.end {
                self.tally.search_cases += 1;
                self.tally.observe(case);
            }
            self.trials.push(trial);
        }
    }

    /// The middle, corners and random draws of the parameters, and then a climb towards the least room.
    fn sample(&mut self) {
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

    fn relevant(&self) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(|trial| !trial.is_excluded())
    }

    /// How many values of the parameters have been tried, and how many settled.
    fn counts(&self) -> (u64, u64) {
        let settled = self.relevant().filter(|trial| matches!(trial.end, End::Proved(_)));
        (self.relevant().count() as u64, settled.count() as u64)
    }

    fn is_proved_throughout(&self) -> bool {
        let (tried, settled) = self.counts();
        let is_defined = self
            .tally
            .first_trouble
            .as_ref()
            .is_none_or(|case| matches!(case.judgement.status, Status::Open(_)));
        tried > 0 && tried == settled && is_defined && self.tally.violation.is_none()
    }

    fn is_inhabited(&mut self) -> bool {
        if self.prover.judge.meets_hypotheses(&self.tally) {
            return true;
        }
        let case = self.relevant().find_map(|trial| self.prover.inhabitant(trial));
        case.inspect(|case| self.tally.count(case)).is_some_and(|_| self.tally.violation.is_none())
    }

    /// The verdict that the worst cases give, unless it is left to the tally.
    pub fn verdict(&self) -> Option<Verdict> {
        self.is_settled.then_some(if self.is_sampled { Verdict::Holds } else { Verdict::Proved })
    }

    /// The finding, with the proof at each value of the parameters if it is `proved`.
    pub fn conclude(mut self, spec: &Spec, cases: u64) -> (Finding, Vec<Proved>) {
        let judge = self.prover.judge;
        self.tally.violation = self.tally.violation.take().map(|case| judge.simplified(case));
        let mut finding = judge.conclude_from(spec, &self.tally, cases);
        if let Some(verdict) = self.verdict() {
            (finding.verdict, finding.reason) = (verdict, None);
        }
        for (conclusion, slack) in finding.slack.iter_mut().enumerate() {
            let strains =
                self.relevant().filter_map(|trial| trial.estimates.get(conclusion)?.as_ref()?.strain());
            // A few cases say little of how tight a bound is. Its worst case says all.
            slack.weak &= strains
                .reduce(f64::max)
                .map_or(self.is_sampled || !self.is_settled, |it| it * WEAK_FACTOR < 1.0);
        }
        finding.worst_case = Some(self.summary());
        if finding.verdict != Verdict::Proved {
            return (finding, Vec::new());
        }
        finding.proof = Some(Proof { domain: describe(judge.claim), covered: "1".into(), boxes: 0 });
        let proved = self.trials.into_iter().filter(|trial| !trial.is_excluded()).filter_map(|trial| {
            match trial.end {
                End::Proved(proved) => Some(*proved),
                _ => None,
            }
        });
        (finding, proved.collect())
    }

    fn values(&self, point: &Point) -> Values {
        let claim = self.prover.judge.claim;
        let exact = self.prover.parameters.in_dimension(point, 1).exact(claim);
        self.prover.parameters.slots().map(|slot| (claim.names[slot].clone(), exact[slot].clone())).collect()
    }

    fn summary(&self) -> WorstCase {
        let (claim, (tried, settled)) = (self.prover.judge.claim, self.counts());
        let obstacle = self.trials.iter().find_map(|trial| match trial.end {
            End::Unsettled(obstacle) => Some(obstacle.to_owned()),
            _ => None,
        });
        let stands = self.tally.violation.is_none();
        WorstCase {
            parameters: self.prover.parameters.slots().map(|slot| claim.names[slot].clone()).collect(),
            sampled: self.is_sampled,
            tried,
            settled,
            obstacle: obstacle.filter(|_| stands),
            bounds: if self.tally.cases > 0 || !stands { self.bounds() } else { Vec::new() },
            proofs: if stands { self.arguments() } else { Vec::new() },
        }
    }

    /// The worst cases at the witness, or else at every value of the parameters, or else the tightest.
    fn bounds(&self) -> Vec<Bound> {
        let conclusions = &self.prover.judge.claim.conclusions;
        let bound = |point: &Point, conclusion: usize, estimate: &Estimate| {
            Bound::new(&conclusions[conclusion].text, self.values(point), estimate)
        };
        let each = |point: &Point, estimates: &[Option<Estimate>]| -> Vec<_> {
            estimates.iter().enumerate().filter_map(|(at, it)| Some(bound(point, at, it.as_ref()?))).collect()
        };
        if let Some(point) = self.tally.violation.as_ref().map(|case| &case.drawn.point) {
            return match self.trials.iter().find(|trial| self.prover.parameters.agree(&trial.point, point)) {
                Some(trial) => each(point, &trial.estimates),
                None => each(point, &self.prover.estimates(point)),
            };
        } else if !self.is_sampled && self.trials.len() * conclusions.len() <= MOST_BOUNDS {
            return self.trials.iter().flat_map(|trial| each(&trial.point, &trial.estimates)).collect();
        }
        let tightest = |conclusion: usize| {
            let known = self
                .trials
                .iter()
                .filter_map(|it| Some((&it.point, it.estimates.get(conclusion)?.as_ref()?)));
            let strain = |estimate: &Estimate| estimate.strain().unwrap_or(estimate.worst);
            let (point, estimate) = known.rev().max_by(|a, b| strain(a.1).total_cmp(&strain(b.1)))?;
            Some(bound(point, conclusion, estimate))
        };
        (0..conclusions.len()).filter_map(tightest).collect()
    }

    /// The proofs at the first value of sampled parameters, or else as many as there is room for.
    fn arguments(&self) -> Vec<Argument> {
        let (mut arguments, mut lines) = (Vec::new(), 0);
        for trial in self.relevant() {
            let End::Proved(proved) = &trial.end else { continue };
            for (conclusion, written) in self.prover.judge.claim.conclusions.iter().enumerate() {
                let cases = proved.derivations(conclusion);
                let argument = Argument { claim: written.text.clone(), at: self.values(&trial.point), cases };
                lines += argument.length().max(1);
                if lines > MOST_LINES {
                    return arguments;
                }
                arguments.push(argument);
            }
            if self.is_sampled {
                break;
            }
        }
        arguments
    }
}
