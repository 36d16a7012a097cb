//! Reaching what random draws miss: an equation or a narrow band among the hypotheses, and a violation
//! that is narrower than the spacing of doubles.

mod equations;
mod isolate;
mod root;

pub(super) use self::equations::Equations;
use super::draw::{Drawn, Plan};
use super::judge::{Care, Judge, Stage, Status};
use super::tally::Case;
use crate::prove::intervals::Narrowing;
use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{Comparison, Condition, Relation};
use crate::spec::point::Point;

/// The draws from which a point is sought where the sides of a strict bound are equal.
const DRAWS_FOR_A_TIE: u64 = 16;
/// Each group has its own budget, since one box where the sides tie can use up any.
const GROUPS_OF_BOXES: usize = 3;

impl Judge<'_> {
    /// The hypotheses that can be judged without a run.
    fn hypotheses(&self) -> impl Iterator<Item = Condition> {
        let given = self.claim.given.iter().filter(|_| self.claim.run.is_none());
        self.claim.assume.iter().chain(given).map(|hypothesis| hypothesis.item.clone())
    }

    /// Whether a point is in the domain and meets `assume`, beyond doubt.
    fn admits(&self, point: &Point) -> bool {
        let judgement = self.at(point, |judge| judge.settle(point, Stage::Before));
        matches!(judgement.status, Status::Met { .. }) && !judgement.presumed
    }

    /// The point with its equations solved, if it meets the hypotheses then and not before.
    pub(super) fn solved(&self, equations: &Equations<'_>, point: &Point, key: u64) -> Option<Point> {
        let mut solutions = equations.solutions(point, key).peekable();
        solutions.peek().filter(|_| !self.admits(point))?;
        solutions.find(|solution| self.admits(solution))
    }

    /// A random point that meets the hypotheses, from the boxes on which they are not false.
    pub(super) fn narrowed(&self, equations: &Equations<'_>, base: Drawn, key: u64) -> Option<Drawn> {
        let stream = &mut Stream::new(self.audit.settings.seed, &format!("{} narrowed", self.id), key);
        let narrowing = Narrowing::new(self.claim, self.hypotheses());
        let point = narrowing.find(None, &base.point, stream, |point, ranges| {
            if self.admits(&point) {
                return Some(point);
            }
            let root = || self.roots(&point, ranges).find(|root| self.admits(root));
            self.solved(equations, &point, key).or_else(root)
        })?;
        Some(base.moved(self.claim, point))
    }

    /// A case that breaks one of these conclusions inside one of these boxes, or where its sides are equal.
    pub(super) fn hidden_violation(
        &self,
        conclusions: &[usize],
        boxes: &[Vec<Enclosure<f64>>],
    ) -> Option<Case> {
        let plan = Plan::new(self.claim, DRAWS_FOR_A_TIE);
        let broken = |point: Point| {
            let judgement = self.case(&point, 0, Care::Usual);
            judgement.is_broken().then(|| Case { drawn: Drawn::at(point), key: 0, judgement })
        };
        let conclusions = || conclusions.iter().map(|at| self.claim.conclusions[*at].item.clone());
        let at_a_tie = |conclusion| {
            let Condition::Compare(strict @ Comparison { relation: Relation::Below | Relation::Unequal, .. }) =
                conclusion
            else {
                return None;
            };
            let tie = Condition::Compare(Comparison { relation: Relation::Equal, ..strict });
            let equations = Equations::new(self.claim, Some(&tie));
            (0..DRAWS_FOR_A_TIE)
                .find_map(|key| equations.solutions(&self.drawn(&plan, key).point, key).find_map(broken))
        };
        let failure = Condition::All(conclusions().collect()).negated();
        let narrowing = Narrowing::new(self.claim, self.hypotheses().chain([failure]));
        let (equations, base) = (Equations::new(self.claim, None), self.drawn(&plan, 0).point);
        let inside = |(key, ranges): (u64, &[Vec<_>])| {
            narrowing.find(Some(ranges), &base, &mut Stream::new(0, "inside", key), |point, _| {
                broken(self.solved(&equations, &point, key).unwrap_or(point))
            })
        };
        let groups = boxes.chunks(boxes.len().div_ceil(GROUPS_OF_BOXES).max(1));
        (0..).zip(groups).find_map(inside).or_else(|| conclusions().find_map(at_a_tie))
    }
}
