//! Settling a lemma at one value of its parameters, for all vectors and functions.

use super::parameters::Parameters;
use crate::audit::draw::Drawn;
use crate::audit::judge::{Care, Judge, Judgement, Status};
use crate::audit::objects::furnish;
use crate::audit::tally::Case;
use crate::prove::worst_case::{Estimate, Instance, Meter, Obstacle, Outcome, Proved, Search, Witness};
use crate::random::Stream;
use crate::spec::point::Point;

/// The draws from which a case that meets the hypotheses is sought.
const MOST_DRAWS: u64 = 16;

pub(super) struct Trial {
    pub point: Point,
    /// The worst case of each conclusion that was reached, where it has one.
    pub estimates: Vec<Option<Estimate>>,
    pub end: End,
}

pub(super) enum End {
    Proved(Box<Proved>),
    /// The judge has confirmed this case, which is made of this many free vectors.
    Refuted {
        case: Box<Case>,
        vectors: usize,
    },
    Unsettled(Obstacle),
}

impl Trial {
    /// How near its nearest conclusion comes to failing.
    pub fn strain(&self) -> Option<f64> {
        self.estimates.iter().flatten().filter_map(Estimate::strain).reduce(f64::max)
    }

    /// Whether the parameters alone break a hypothesis, so that there is nothing to prove.
    pub fn is_excluded(&self) -> bool {
        matches!(&self.end, End::Proved(proved) if proved.instance.is_excluded)
    }
}

pub(super) struct Prover<'a> {
    pub judge: &'a Judge<'a>,
    pub parameters: Parameters<'a>,
    pub meter: Meter,
}

impl Prover<'_> {
    /// `is_shown` says that a person will read the proof.
    pub fn trial(&self, point: Point, is_shown: bool) -> Trial {
        let mut estimates = Vec::new();
        let end = self.settle(&point, is_shown, &mut estimates).unwrap_or_else(End::Unsettled);
        Trial { point, estimates, end }
    }

    fn settle(
        &self,
        point: &Point,
        is_shown: bool,
        estimates: &mut Vec<Option<Estimate>>,
    ) -> Result<End, Obstacle> {
        let instance = Instance::new(self.judge.claim, point, &self.meter)?;
        let mut certificates = Vec::new();
        for conclusion in 0..instance.conclusions.len() {
            let problem = match instance.problem(Some(conclusion)) {
                Ok(problem) => problem,
                Err(obstacle) => {
                    estimates.push(None);
                    certificates.push(Err(obstacle));
                    continue;
                }
            };
            let mut search = Search::new(&problem, &self.meter);
            (search.is_shown, search.dimension) = (is_shown, self.parameters.greatest_dimension(point));
            let estimate = instance.estimate(conclusion, &mut search, &self.meter);
            let mut case = None;
            let outcome = search.settle(&mut |witness| {
                case = self.judged(&instance, point, witness, Judgement::is_broken);
                case.is_some()
            });
            estimates.push(match outcome {
                Outcome::Impossible(_) => estimate.and_then(Estimate::given_proof),
                Outcome::Unsettled(_) => estimate.map(Estimate::unconfirmed),
                Outcome::Met => estimate,
            });
            certificates.push(match (outcome, case) {
                (_, Some(case)) => {
                    return Ok(End::Refuted { case: case.into(), vectors: instance.trace.vector_count() });
                }
                (Outcome::Impossible(certificate), _) => Ok(certificate),
                (Outcome::Unsettled(obstacle), _) => Err(obstacle),
                (Outcome::Met, _) => Err("its witness was lost"),
            });
        }
        let certificates = certificates.into_iter().collect::<Result<_, _>>()?;
        Ok(End::Proved(Proved { instance, certificates }.into()))
    }

    /// A case at which the claim has no value, if that is what left these parameters unsettled.
    pub fn undefined_case(&self, point: &Point) -> Option<Case> {
        let case = |key| {
            let mut point = point.clone();
            furnish(self.judge.claim, &mut point, &mut Stream::new(0, "undefined", key));
            Case { judgement: self.judge.case(&point, 0, Care::Usual), drawn: Drawn::at(point), key: 0 }
        };
        let first = (0..MOST_DRAWS).map(case).find(|it| !matches!(it.judgement.status, Status::Discarded));
        first.filter(|it| matches!(it.judgement.status, Status::Undefined(_)))
    }

    /// The worst cases alone, at a point where the claim is known to fail.
    pub fn estimates(&self, point: &Point) -> Vec<Option<Estimate>> {
        let Ok(instance) = Instance::new(self.judge.claim, point, &self.meter) else { return Vec::new() };
        let estimate = |conclusion| {
            let problem = instance.problem(Some(conclusion)).ok()?;
            instance.estimate(conclusion, &mut Search::new(&problem, &self.meter), &self.meter)
        };
        (0..instance.conclusions.len()).map(estimate).collect()
    }

    /// A case that meets the hypotheses beyond doubt. Draws seldom find one where they are equations, or many.
    pub fn inhabitant(&self, trial: &Trial) -> Option<Case> {
        let End::Proved(proved) = &trial.end else { return None };
        let (problem, mut case) = (proved.instance.problem(None).ok()?, None);
        let meets = |judgement: &Judgement| !judgement.margins.is_empty() && !judgement.presumed;
        Search::new(&problem, &self.meter).settle(&mut |witness| {
            case = self.judged(&proved.instance, &trial.point, witness, meets);
            case.is_some()
        });
        case
    }

    /// A witness as an ordinary case, if the judge's finding on it passes `test`.
    fn judged(
        &self,
        instance: &Instance,
        point: &Point,
        witness: &Witness,
        test: fn(&Judgement) -> bool,
    ) -> Option<Case> {
        let point = self.parameters.in_dimension(point, instance.dimension(witness) as i64);
        let point = instance.case(self.judge.claim, &point, witness)?;
        let judgement = self.judge.case(&point, 0, Care::Usual);
        test(&judgement).then(|| Case { drawn: Drawn::at(point), key: 0, judgement })
    }
}
