//! Judging a claim about vectors and functions by its worst case. `docs/worst-cases.md` describes the method.

mod parameters;
mod sampling;
mod summary;
mod trial;

use parameters::Parameters;
pub(crate) use summary::{Argument, Bound, WorstCase};
use trial::{End, Prover, Trial};

use super::draw::Plan;
use super::finding::{Finding, Proof};
use super::judge::{Care, Judge, Status};
use super::mutate::WEAK_FACTOR;
use super::proof::describe;
use super::tally::{Case, Tally};
use crate::prove::worst_case::{Meter, Proved, SEEMS_FALSE};
use crate::spec::claim::Effort;
use crate::spec::lemma::Class;
use crate::spec::point::Point;
use crate::spec::{Claim, Spec, Verdict};

/// The work on one claim, in multiplications of doubles.
const WORK: Effort = Effort { quick: 100_000_000_000, full: 2_000_000_000_000 };
/// Up to this many values of the parameters are all tried. More are sampled.
const MOST_VALUES: Effort = Effort { quick: 200, full: 2000 };
/// The cases that are drawn before a proof is tried, and so beside one that succeeds.
const FIRST_CASES: u64 = 32;
/// A worst case of more free vectors is dear to judge, and has too little room for shrinking to find any.
const MOST_SHRUNK: usize = 12;

/// All that is known of a lemma once its cases have been drawn and its worst cases sought.
pub(super) struct Settlement<'a> {
    prover: Prover<'a>,
    pub tally: Tally,
    trials: Vec<Trial>,
    is_sampled: bool,
    /// Whether every trial gave a proof, and some case meets the hypotheses.
    is_settled: bool,
}

impl Claim {
    /// Whether it is about vectors or functions, and so is judged by its worst case.
    pub(crate) fn is_lemma(&self) -> bool {
        self.has_objects() && self.is_expression_only()
    }
}

impl Judge<'_> {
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
            let trouble = it.tally.first_trouble.take();
            it.tally = self.explore(cases);
            trouble.iter().filter(|case| !case.judgement.is_open()).for_each(|case| it.tally.observe(case));
        }
        it
    }
}

impl Settlement<'_> {
    fn attempt(&mut self, point: Point) {
        let is_new = self.trials.iter().all(|trial| !self.prover.parameters.agree(&trial.point, &point));
        if is_new && !self.tally.is_finished() {
            let trial = self.prover.trial(point, self.trials.iter().all(Trial::is_excluded));
            let case = match &trial.end {
                End::Refuted { case, .. } => Some(Case::clone(case)),
                End::Unsettled(_) => self.prover.undefined_case(&trial.point),
                End::Proved(_) => None,
            };
            if let Some(case) = case {
                self.tally.search_cases += 1;
                self.tally.observe(&case);
            }
            self.trials.push(trial);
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
        match self.is_settled {
            true if self.is_sampled => Some(Verdict::Holds),
            true => Some(Verdict::Proved),
            false => self.seems_false().then_some(Verdict::Inconclusive),
        }
    }

    /// Whether a worst case speaks against the claim. Drawn cases that all pass do not outweigh it.
    fn seems_false(&self) -> bool {
        let mut classes = self.prover.judge.claim.spaces().map(|(_, space)| &space.class);
        self.tally.violation.is_none()
            && self.trials.iter().any(|trial| matches!(trial.end, End::Unsettled(SEEMS_FALSE)))
            && !classes
                .any(|it| matches!(it, Class::Vector { entries, .. } if entries.iter().any(Option::is_some)))
    }

    /// The finding, with the proof at each value of the parameters if it is `proved`.
    pub fn conclude(mut self, spec: &Spec, cases: u64) -> (Finding, Vec<Proved>) {
        let judge = self.prover.judge;
        let is_large = |it: &Trial| matches!(it.end, End::Refuted { vectors, .. } if vectors > MOST_SHRUNK);
        if !self.trials.iter().any(is_large) {
            self.tally.violation = self.tally.violation.take().map(|case| judge.simplified(case));
        }
        let mut finding = judge.conclude_from(spec, &self.tally, cases);
        if let Some(verdict) = self.verdict() {
            (finding.verdict, finding.reason) = (verdict, self.seems_false().then(|| SEEMS_FALSE.into()));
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
}
