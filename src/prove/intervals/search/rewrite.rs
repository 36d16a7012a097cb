//! A best-first search among the goals that algebra makes of a sign.

use std::collections::BTreeSet;

use super::monotone::{Reduced, reduce};
use super::moves::Moves;
use super::state::rules_out;
use super::{GLANCE, ProofState, Sample, Search, Trail};
use crate::prove::intervals::kernel::{Algebra, Operator, Sign, Step};

/// How many goals are rewritten in a round, and the boxes that each of the simplest then gets.
const ROUNDS: [(usize, u64); 3] = [(6, 3 * GLANCE), (16, 15 * GLANCE), (24, u64::MAX)];
/// How many of the simplest goals are bisected in a round, beside the first and its normal form.
const FINALISTS: usize = 2;

struct Candidate {
    goal: Reduced,
    moves: usize,
    expanded: bool,
}

impl Candidate {
    fn cost(&self) -> usize {
        3 * self.goal.sign.term.variables().count_ones() as usize + self.goal.form.len() + self.moves
    }
}

impl ProofState {
    /// A proof from the signs of summands and factors.
    pub(super) fn termwise(&self, algebra: &Algebra, sign: &Sign) -> Option<Step> {
        let term = &sign.term;
        if let Some(step) = self.shows(sign) {
            Some(step)
        } else if let Some((a, b)) = term.operands(Operator::Add) {
            let first = self.termwise(algebra, &Sign::weak(a.clone()))?;
            Some(Step::Sum(Step::parts([first, self.termwise(algebra, &sign.of(b.clone()))?])))
        } else if let Some((a, b)) = term.operands(Operator::Mul) {
            let first = self.termwise(algebra, &sign.of(a.clone()))?;
            Some(Step::Product(Step::parts([first, self.termwise(algebra, &sign.of(b.clone()))?])))
        } else {
            algebra.factor(term).map(|_| Step::Positive)
        }
    }
}

impl Search<'_> {
    pub(super) fn rewrite(
        &self,
        state: &ProofState,
        algebra: &Algebra,
        sign: &Sign,
        samples: &[&Sample],
    ) -> Option<Step> {
        let is_plausible = |sign: &Sign| {
            samples.iter().all(|sample| !rules_out(&state.value(&sign.term, sample), sign.strict))
        };
        if !is_plausible(sign) {
            return None;
        }
        let moves = Moves::new(self, state, algebra, sign);
        let mut fresh = vec![(sign.clone(), Trail::default(), 0)];
        fresh.extend(moves.slides(sign).into_iter().map(|(sign, trail)| (sign, trail, 1)));
        let (mut seen, mut pool) = (BTreeSet::new(), Vec::<Candidate>::new());
        for (expansions, boxes) in ROUNDS {
            for _ in 0..expansions {
                for (sign, trail, moves) in fresh.drain(..) {
                    state.spend(1)?;
                    let reduced = is_plausible(&sign).then(|| reduce(algebra, &sign)).flatten();
                    let Some(goal) = reduced.filter(|goal| seen.insert(goal.sign.clone())) else { continue };
                    let goal = Reduced { trail: trail.followed_by(&goal.trail), ..goal };
                    if let Some(step) = state.termwise(algebra, &goal.sign) {
                        return Some(goal.trail.finish(step));
                    }
                    pool.push(Candidate { goal, moves, expanded: false });
                }
                let Some(next) = pool.iter_mut().filter(|it| !it.expanded).min_by_key(|it| it.cost()) else {
                    break;
                };
                next.expanded = true;
                if let Some(step) = self.bisect(state, algebra, &next.goal.sign, GLANCE) {
                    return Some(next.goal.trail.finish(step));
                }
                let followed =
                    |(sign, trail)| (sign, next.goal.trail.clone().followed_by(&trail), next.moves + 1);
                fresh.extend(moves.all(&next.goal).into_iter().map(followed));
            }
            let mut simplest: Vec<_> = pool.iter().skip(1).collect();
            simplest.sort_by_key(|candidate| candidate.cost());
            let finalists = pool.first().into_iter().chain(simplest.into_iter().take(FINALISTS));
            let (unchanged, boxes) = (Trail::default(), boxes.min(state.left() / 4));
            let mut goals =
                [(sign, &unchanged)].into_iter().chain(finalists.map(|it| (&it.goal.sign, &it.goal.trail)));
            let bisected = |(sign, trail): (&Sign, &Trail)| {
                Some(trail.finish(self.bisect(state, algebra, sign, boxes)?))
            };
            let expanded = |(sign, trail): (&Sign, &Trail)| {
                Some(trail.finish(self.expand(state, algebra, sign, boxes)?))
            };
            if let Some(step) = goals.clone().find_map(bisected).or_else(|| goals.find_map(expanded)) {
                return Some(step);
            }
        }
        None
    }
}
