//! Following the smallest margins downhill, to find violations too narrow for a random draw.

use rayon::prelude::*;

use super::draw::{Aim, Drawn, draw};
use super::judge::{Care, Judge, Status};
use super::level::Tie;
use super::margin::Objective;
use super::objects::{keep, nudged};
use super::tally::{Case, Tally};
use super::thin::Equations;
use crate::random::Stream;
use crate::spec::expression::{Condition, Relation};

const OBJECTIVES: [Objective; 2] = [Objective::Ratio, Objective::Difference];
/// Cases are dealt into groups, and the best of each is a start, so that starts are spread out.
const GROUPS: usize = 4;
const FIRST_STEP: f64 = 0.05;
const LEAST_STEP: f64 = 1e-17;
/// Moves of the vectors and functions for each variable, between two sweeps over the numbers.
const NUDGES: usize = 8;
/// Beyond this many cases, a longer descent gains nothing.
const MOST_PER_START: u64 = 4000;
/// A case of expressions that needs a high precision, or algebra, counts as this many.
const DEAR_CASE: u64 = 8;
const DEEP_CASE: u64 = 250;

/// The best case so far for each group, objective and conclusion.
pub(super) struct Starts {
    parts: Vec<usize>,
    best: Vec<Option<(f64, Case)>>,
}

impl Starts {
    pub fn new(judge: &Judge<'_>) -> Self {
        // The margin of an equation that holds is rounding noise.
        let is_equation =
            |part: &Condition| matches!(part, Condition::Compare(it) if it.relation == Relation::Equal);
        let conclusions = &judge.claim.conclusions;
        let parts: Vec<usize> =
            (0..conclusions.len()).filter(|&at| !is_equation(&conclusions[at].item)).collect();
        Self { best: vec![None; GROUPS * OBJECTIVES.len() * parts.len()], parts }
    }

    fn goal(&self, at: usize) -> (usize, Objective) {
        (self.parts[at % self.parts.len()], OBJECTIVES[at / self.parts.len() % OBJECTIVES.len()])
    }

    /// Group 0 takes every case. The others take uniform draws only, or ties at corners would fill them.
    pub fn offer(&mut self, case: &Case, uniform: bool) {
        if !matches!(case.judgement.status, Status::Met { .. }) {
            return;
        }
        let per_group = OBJECTIVES.len() * self.parts.len();
        let own_group = uniform.then_some(1 + (case.key / 2) as usize % (GROUPS - 1));
        for at in
            [0].into_iter().chain(own_group).flat_map(|group| group * per_group..(group + 1) * per_group)
        {
            let (part, objective) = self.goal(at);
            let score = case.judgement.margins[part].score(objective);
            if score < self.best[at].as_ref().map_or(f64::INFINITY, |(best, _)| *best) {
                self.best[at] = Some((score, case.clone()));
            }
        }
    }

    /// Spends about half as many runs as `cases` on an experiment, and four times as many on expressions.
    pub fn descend(&self, judge: &Judge<'_>, cases: u64, tally: &mut Tally) {
        if judge.claim.domains.is_empty() {
            return;
        }
        let (budget, least_each) = if judge.claim.run.is_some() {
            (cases / 2, 12)
        } else {
            // A lemma that asks for few cases has dear ones, and its prover searches too.
            let least = if judge.claim.has_objects() { 600 } else { 4000 };
            (judge.claim.affordable((4 * cases).max(least)), 300)
        };
        let starts = self.best.iter().enumerate().filter_map(|(at, best)| Some((at, &best.as_ref()?.1)));
        let starts: Vec<_> = starts.take((budget / least_each).max(1) as usize).collect();
        let each = (budget / starts.len().max(1) as u64).min(MOST_PER_START);
        let equations = &Equations::new(judge.claim, None);
        let descents = starts.par_iter().map(|&(at, start)| {
            let (part, objective) = self.goal(at);
            let mut descent = Descent {
                judge,
                equations,
                part,
                objective,
                best: start.clone(),
                left: each,
                tried: 0,
                seen: Vec::new(),
                over: false,
            };
            descent.run(&mut Stream::new(judge.audit.settings.seed, "search", at as u64));
            (descent.tried, descent.seen)
        });
        for (spent, seen) in descents.collect::<Vec<_>>() {
            tally.search_cases += spent;
            seen.iter().for_each(|case| tally.observe(case));
        }
    }
}

/// A pattern search in the unit cube. It keeps its start's random stream.
struct Descent<'a> {
    judge: &'a Judge<'a>,
    equations: &'a Equations<'a>,
    part: usize,
    objective: Objective,
    best: Case,
    left: u64,
    tried: u64,
    /// The cases worth reporting: each improvement, and the first that could not be judged.
    seen: Vec<Case>,
    over: bool,
}

impl Descent<'_> {
    fn run(&mut self, stream: &mut Stream) {
        let count = self.best.drawn.shares.len();
        let mut steps = vec![FIRST_STEP; count];
        let has_objects = self.judge.claim.has_objects();
        while !self.over && (has_objects || steps.iter().any(|step| step.abs() > LEAST_STEP)) {
            if has_objects {
                (0..NUDGES * count).for_each(|_| self.nudge(stream));
            }
            let before = self.best.drawn.shares.clone();
            for (axis, step) in steps.iter_mut().enumerate() {
                let mut along = |length: f64| {
                    self.improves((0..count).map(|at| if at == axis { length } else { 0.0 }).collect())
                };
                let factor =
                    [1.0, -1.0].into_iter().find(|sign| along(sign * *step)).map_or(0.25, |sign| 2.0 * sign);
                *step = (*step * factor).clamp(-0.5, 0.5);
            }
            if count > 1 {
                // Valleys and the edges of hypotheses seldom run along an axis.
                let mut stride: Vec<f64> =
                    self.best.drawn.shares.iter().zip(before).map(|(now, then)| now - then).collect();
                while self.improves(stride.clone()) {
                    stride.iter_mut().for_each(|length| *length *= 2.0);
                }
                let reach = 4.0 * steps.iter().fold(0.0, |most, step| step.abs().max(most));
                if self.improves((0..count).map(|_| reach * stream.normal()).collect()) {
                    steps.fill(reach.min(0.5));
                }
            }
        }
    }

    /// Moves the vectors and functions at random, and on in the same direction while that helps.
    fn nudge(&mut self, stream: &mut Stream) {
        let (mut size, key) = (libm::exp2(-12.0 * stream.uniform()), stream.bits());
        loop {
            let point = nudged(&self.best.drawn.point, size, &mut Stream::new(key, "nudge", 0));
            if !self.tries(Drawn { point, shares: self.best.drawn.shares.clone() }) {
                return;
            }
            size = (2.0 * size).min(1.0);
        }
    }

    fn improves(&mut self, stride: Vec<f64>) -> bool {
        let aims = self
            .best
            .drawn
            .shares
            .iter()
            .zip(stride)
            .map(|(share, length)| Aim::Share((share + length).clamp(0.0, 1.0)));
        let mut drawn = draw(self.judge.claim, aims);
        keep(&mut drawn.point, &self.best.drawn.point);
        drawn.point = self.judge.solved(self.equations, &drawn.point, self.best.key).unwrap_or(drawn.point);
        drawn.point != self.best.drawn.point && self.tries(drawn)
    }

    /// Whether this case comes closer to breaking the claim, and so becomes the best.
    fn tries(&mut self, drawn: Drawn) -> bool {
        self.over |= self.left == 0;
        if self.over {
            return false;
        }
        let key = self.best.key;
        let case = Case { judgement: self.judge.case(&drawn.point, key, Care::Usual), drawn, key };
        let is_dear =
            self.judge.claim.run.is_none() && case.judgement.bits > self.judge.precision.bits().max(128);
        let cost = [(case.judgement.is_deep, DEEP_CASE), (is_dear, DEAR_CASE)].into_iter().find(|it| it.0);
        (self.left, self.tried) = (self.left.saturating_sub(cost.map_or(1, |it| it.1)), self.tried + 1);
        let score = |case: &Case| case.judgement.margins[self.part].score(self.objective);
        match case.judgement.status {
            Status::Discarded | Status::Rejected => false,
            Status::Met { .. } if score(&case) >= score(&self.best) => false,
            Status::Met { tie } => {
                self.over = tie != Tie::None;
                self.seen.push(case.clone());
                self.best = case;
                true
            }
            Status::Broken(_) | Status::Undefined(_) | Status::Open(_) => {
                self.over = true;
                self.seen.push(case);
                false
            }
        }
    }
}
