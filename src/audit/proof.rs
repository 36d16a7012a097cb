//! Handing a claim to the prover, and judging the points that it suspects.

use std::rc::Rc;

use super::draw::{Drawn, Plan};
use super::finding::Proof;
use super::guide::guiding_samples;
use super::judge::{Care, Judge, Status};
use super::tally::{Case, Tally};
use super::witness::rounded;
use crate::prove::intervals::{Meter, Obstacle, Theorem, survey, theorem};
use crate::spec::Claim;
use crate::spec::claim::{Domain, Effort};
use crate::spec::expression::FAST;
use crate::spec::point::{Coordinate, Point};

/// Boxes for the search for a certificate, and for the survey that follows when there is none.
const SEARCH_BOXES: Effort = Effort { quick: 1_000_000, full: 10_000_000 };
const SURVEY_BOXES: Effort = Effort { quick: 20_000, full: 400_000 };
/// How many draws are tried for a point that meets the hypotheses beyond doubt.
const DRAWS: u64 = 200;

/// What the prover made of a claim.
pub(super) struct Attempt {
    pub theorem: Option<Theorem>,
    pub summary: Proof,
}

impl Judge<'_> {
    fn meter(&self) -> Rc<Meter> {
        // A spec has many mutants, and it matters little whether one that survives is proved.
        Meter::new(
            self.audit.settings.effort(SEARCH_BOXES) / if self.audit.mutating.is_some() { 20 } else { 1 },
        )
    }

    /// Tries to prove a claim that the cases have not settled. A violation, or a point where the
    /// claim is undefined or undecided, goes into the tally.
    pub(super) fn attempt_proof(&self, tally: &mut Tally) -> Option<Attempt> {
        let claim = self.claim;
        let is_undefined = tally.first_trouble.as_ref().is_some_and(|case| !case.judgement.is_open());
        if !claim.is_expression_only() || tally.violation.is_some() || is_undefined {
            return None;
        }
        let claim = &claim.written_out().ok()?;
        let meter = self.meter();
        let summary = |covered: f64, boxes| Proof {
            domain: describe(claim),
            covered: rounded((covered * 1e9).floor() / 1e9),
            boxes,
        };
        // A tie between constants is left a tie, whatever algebra could make of it.
        if claim.domains.is_empty() && tally.ties > 0 {
            return Some(Attempt { theorem: None, summary: summary(0.0, 1) });
        }
        let shortfall = match theorem::prove(claim, &meter, guiding_samples) {
            Ok(theorem) => {
                return self.meets_hypotheses(tally).then(|| {
                    // The proof covers the cases whose sides the judge could not part.
                    tally.first_trouble = None;
                    Attempt { theorem: Some(theorem), summary: summary(1.0, meter.used()) }
                });
            }
            Err(shortfall) => shortfall,
        };
        let survey = survey::survey(claim, &shortfall.unproved, self.audit.settings.effort(SURVEY_BOXES));
        let boxes = meter.used() + survey.boxes;
        let finite = shortfall.suspects.iter().filter(|values| values.iter().all(|value| value.is_finite()));
        for point in finite.map(|values| nearest(claim, values)).chain(survey.suspects) {
            let judgement = self.case(&point, 0, Care::Usual);
            let tells =
                matches!(judgement.status, Status::Broken(_) | Status::Undefined(_) | Status::Open(_));
            if tells && !tally.is_finished() {
                tally.search_cases += 1;
                tally.observe(&Case { drawn: Drawn::at(point), key: 0, judgement });
            }
        }
        if !tally.is_finished()
            && let Some(case) =
                Judge::new(self.audit, self.id, claim).hidden_violation(&shortfall.unproved, &survey.tiny)
        {
            tally.search_cases += 1;
            tally.observe(&Case { judgement: self.case(&case.drawn.point, 0, Care::Usual), ..case });
        }
        Some(Attempt { theorem: None, summary: summary(survey.covered.min(1.0 - 1e-9), boxes) })
    }

    /// Whether some point meets the hypotheses beyond doubt.
    pub(super) fn meets_hypotheses(&self, tally: &Tally) -> bool {
        let plan = Plan::new(self.claim, DRAWS);
        let seen = tally.closest.iter().flatten().map(|it| &it.point);
        let seen = seen.chain(tally.ranges.iter().flatten().flatten());
        let seen = seen.chain(tally.first_trouble.iter().map(|case| &case.drawn.point)).cloned();
        let meets = |point: Point| {
            let judgement = self.case(&point, 0, Care::Usual);
            !judgement.margins.is_empty() && !judgement.presumed
        };
        tally.cases > 0 && seen.chain((0..DRAWS).map(|index| self.drawn(&plan, index).point)).any(meets)
    }

    /// The theorem that this case breaks the claim.
    pub(super) fn refutation(&self, witness: &Case) -> Result<Theorem, Obstacle> {
        let Status::Broken(part) = witness.judgement.status else { return Err("it has no witness") };
        theorem::refute(&self.claim.written_out()?, &witness.drawn.point, part, &self.meter())
    }
}

/// The point of the domain that has about these values.
fn nearest(claim: &Claim, values: &[f64]) -> Point {
    let mut point = Point::default();
    for (domain, &value) in claim.domains.iter().zip(values) {
        let earlier = point.variables(claim, &FAST);
        let at = |coordinate: &Coordinate| coordinate.value(domain, &FAST, &earlier);
        let distance = |coordinate: &Coordinate| (at(coordinate).middle() - value).abs();
        point.0.push(match domain {
            Domain::Range(range) if range.integer => Coordinate::Double(value.round()),
            Domain::Range(range) if range.lower.is_some() && value <= at(&Coordinate::Lower).hi => {
                Coordinate::Lower
            }
            Domain::Range(range) if range.upper.is_some() && value >= at(&Coordinate::Upper).lo => {
                Coordinate::Upper
            }
            Domain::Range(_) => Coordinate::Double(value),
            Domain::Values(listed) => {
                let closest = (0..listed.len())
                    .map(Coordinate::Listed)
                    .min_by(|a, b| distance(a).total_cmp(&distance(b)));
                closest.unwrap_or(Coordinate::Listed(0))
            }
            Domain::Choices(_) | Domain::Objects(_) => Coordinate::Listed(0),
        });
    }
    point
}

/// The domain and the hypotheses, in words.
pub(super) fn describe(claim: &Claim) -> String {
    let ranges = claim
        .names
        .iter()
        .zip(&claim.domains)
        .map(|(name, domain)| format!("{name} in {}", domain.describe()));
    let hypotheses: Vec<_> =
        claim.assume.iter().chain(&claim.given).map(|written| written.text.as_str()).collect();
    let condition = (!hypotheses.is_empty() && !claim.domains.is_empty())
        .then(|| format!("where {}", hypotheses.join(" and ")));
    ranges.chain(condition).collect::<Vec<_>>().join(", ")
}
