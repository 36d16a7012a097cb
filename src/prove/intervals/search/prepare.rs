//! Taking in the facts: bounds narrow the box, equations remove variables, and alternatives split into cases.

use rug::Rational;

use super::facts::{Exact, solved};
use super::{ProofState, Search, Trail};
use crate::prove::intervals::kernel::{Algebra, End, Goal, Operator, Sign, Step, Term};

/// Bounds that depend on each other could narrow a box for ever.
const PASSES: usize = 3;
const MOST_NODES: u64 = 10_000;
const MOST_DEPTH: u32 = 200;

/// Putting terms in the place of variables, again and again, can double a goal each time.
fn is_modest(goal: &Goal) -> bool {
    match goal {
        Goal::Sign(Sign { term, .. }) | Goal::Integer(term) => {
            term.size() <= MOST_NODES && term.depth() <= MOST_DEPTH
        }
        Goal::And(a, b) | Goal::Or(a, b) => is_modest(a) && is_modest(b),
    }
}

impl Search<'_> {
    pub(super) fn prepared(&self, mut state: ProofState, mut goal: Goal) -> Option<Step> {
        let mut trail = Trail::default();
        loop {
            if let Some(step) = state.tighten(&mut trail).or_else(|| state.evident(&goal)) {
                return Some(trail.finish(step));
            }
            let Some((x, value, equal)) = state.equation(&goal) else { break };
            let variable = Term::variable(x);
            (state, goal) = (state.swapped(&variable, &value), goal.swap(&variable, &value));
            trail = trail.then(move |rest| {
                Step::Replace(variable.clone(), value.clone(), Step::parts([equal.clone(), rest]))
            });
            let modest = state.context.facts().iter().chain([&goal]).all(is_modest);
            state.spend(1).filter(|()| modest)?;
        }
        let mut facts = state.context.facts().iter().enumerate().skip(state.cased);
        let step = match facts.find(|(_, fact)| matches!(fact, Goal::Or(..))) {
            Some((at, Goal::Or(a, b))) => {
                let case = |fact: &Goal| {
                    let mut state = state.assuming(fact);
                    state.cased = at + 1;
                    self.prove(&state, &goal)
                };
                Step::Cases(at, Step::parts([case(a)?, case(b)?]))
            }
            _ => self.by_shape(&state, &goal)?,
        };
        Some(trail.finish(step))
    }
}

impl ProofState {
    /// Narrows the box, and gives a proof of anything if no point is left in it.
    fn tighten(&mut self, trail: &mut Trail) -> Option<Step> {
        let before = self.context.clone();
        for _ in 0..PASSES {
            let mut moved = false;
            for (at, fact) in before.signs() {
                if let Some(step) = self.excludes(at, fact) {
                    return Some(step);
                }
                let bounds = self.bounds_from(fact);
                let crosses =
                    bounds.iter().any(|(x, end, bound, _)| self.crosses(*x, *end, fact.strict, bound));
                if (crosses || fact.term.variables() == 0)
                    && let Some(step) = self.excludes_exactly(at, fact)
                {
                    return Some(step);
                }
                for (x, end, bound, proof) in bounds {
                    moved |= self.narrow(trail, (x, end, fact.strict), bound, proof);
                }
            }
            if !(self.shave_unknowns(trail) || moved) {
                break;
            }
        }
        None
    }

    /// For a fact that fails by a tie, which enclosures cannot see.
    fn excludes_exactly(&self, at: usize, fact: &Sign) -> Option<Step> {
        if self.context.bounds(fact) {
            return None;
        }
        let step = self.slopes(&Algebra::new(&self.context)).close(self, &fact.denial())?;
        Some(Step::Absurd(at, step.into()))
    }

    fn bounds_from(&self, fact: &Sign) -> Vec<(usize, End, Rational, Step)> {
        if let Some(exact) = Exact::of(fact) {
            return vec![(exact.variable, exact.end, exact.bound.clone(), exact.proof(fact))];
        }
        let enclosed = |(x, end, bound): (usize, End, &Term)| {
            let value = self.value(bound, self.context.hulls());
            let number = Rational::from_f64(if end == End::Lower { value.lo } else { value.hi })?;
            let slack = end.holding(false, bound, &Term::number(&number));
            let sum = Step::Sum(Step::parts([self.shows(&slack)?, Step::Known]));
            Some((x, end, number, Step::Rewrite(slack.term.join(Operator::Add, &fact.term), sum.into())))
        };
        solved(fact).filter_map(enclosed).collect()
    }

    /// Whether the bound leaves nothing of the range.
    fn crosses(&self, x: usize, end: End, strict: bool, bound: &Rational) -> bool {
        let range = self.context.range(x);
        let order = match end {
            End::Lower => range.value(End::Upper).map(|upper| bound.cmp(upper)),
            End::Upper => range.value(End::Lower).map(|lower| lower.cmp(bound)),
        };
        order.is_some_and(|order| order.is_gt() || (order.is_eq() && strict))
    }

    fn narrow(
        &mut self,
        trail: &mut Trail,
        (x, end, strict): (usize, End, bool),
        bound: Rational,
        proof: Step,
    ) -> bool {
        let range = self.context.range(x);
        let new = range.rounded(end, strict, &bound);
        let gains =
            range.value(end).is_none_or(|old| if end == End::Lower { new > *old } else { new < *old });
        if !gains || self.crosses(x, end, false, &new) {
            return false;
        }
        self.context = self.context.narrowed(x, end, strict, &bound);
        let bound = Term::number(bound);
        *trail = std::mem::take(trail).then(move |rest| {
            Step::Narrow(end, strict, x, bound.clone(), Step::parts([proof.clone(), rest]))
        });
        true
    }

    /// A variable that is still in use, a term that it equals, and the proof of that.
    fn equation(&self, goal: &Goal) -> Option<(usize, Term, Step)> {
        let context = &self.context;
        let used = context.facts().iter().fold(goal.variables(), |used, fact| used | fact.variables());
        let fixed = (0..context.hulls().len()).filter(|x| used >> x & 1 == 1).find_map(|x| {
            let [lower, upper] = End::BOTH.map(|end| context.range(x).end(end));
            (lower? == upper?).then(|| Some((x, lower?.clone(), Step::both(Step::Edge, Step::Edge))))?
        });
        let unknowns = self.unknowns.iter().fold(0, |set, unknown| set | 1u64 << unknown.variable);
        fixed.or_else(|| {
            context.signs().flat_map(|(_, fact)| solved(fact)).find_map(|(x, _, value)| {
                let equal =
                    End::BOTH.iter().all(|end| context.knows(&end.holding(false, &Term::variable(x), value)));
                (equal && value.variables() & unknowns == 0)
                    .then(|| (x, value.clone(), Step::both(Step::Known, Step::Known)))
            })
        })
    }
}
