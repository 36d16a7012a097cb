//! Looking for a certificate. Nothing here is trusted: the kernel checks what it finds.
//!
//! The facts first narrow the box and split it into cases. Each sign that is left is then tried
//! by bisection, then with Taylor forms, and is rewritten by algebra where those cannot reach.

mod bisect;
mod facts;
mod monotone;
mod moves;
mod prepare;
mod rewrite;
mod samples;
mod split;
mod state;
mod tails;
mod taylor;

use std::cell::{Cell, LazyCell, RefCell};

use super::kernel::{Algebra, Form, Function, Goal, Operator, Sign, Step, Term};
use crate::scalar::enclosure::Defined;
pub(super) use samples::samples;
pub(crate) use samples::{Sample, Sampler};
pub(super) use split::middle;
pub(super) use state::ProofState;
use state::Trail;

/// How deep case splits may nest.
const MOST_DEPTH: u32 = 300;
/// Boxes for a first try by bisection, which settles most goals.
const GLANCE: u64 = 400;
const PLAIN_GLANCE: u64 = 1500;
/// An attempt that may well fail gets one part in this many of the boxes that are left.
const SIDE_SHARE: u64 = 6;
/// One part in this many is kept back for plain bisection, in case algebra leads nowhere.
const LAST_SHARE: u64 = 2;
/// Taylor forms get one part in this many.
const TAYLOR_SHARE: u64 = 2;
const MOST_SUSPECTS: usize = 16;

type Samples<'a> = LazyCell<Vec<Sample>, Box<dyn FnOnce() -> Vec<Sample> + 'a>>;

pub(super) struct Search<'a> {
    /// Points that meet the hypotheses. A goal that is false at one is not worth trying.
    samples: Samples<'a>,
    depth: Cell<u32>,
    /// Points at which a goal seemed false.
    pub suspects: RefCell<Vec<Vec<f64>>>,
}

impl<'a> Search<'a> {
    pub fn new(samples: impl FnOnce() -> Vec<Sample> + 'a) -> Self {
        Self { samples: LazyCell::new(Box::new(samples)), depth: Cell::new(0), suspects: RefCell::default() }
    }

    pub fn prove(&self, state: &ProofState, goal: &Goal) -> Option<Step> {
        state.spend(1)?;
        if let Some(step) = state.evident(goal) {
            return Some(step);
        }
        if self.depth.get() >= MOST_DEPTH {
            return None;
        }
        self.depth.set(self.depth.get() + 1);
        let step = self.prepared(state.clone(), goal.clone());
        self.depth.set(self.depth.get() - 1);
        step
    }

    /// Proves a goal in a state whose facts have all been taken in.
    fn by_shape(&self, state: &ProofState, goal: &Goal) -> Option<Step> {
        if let Some(step) = state.evident(goal) {
            return Some(step);
        }
        match goal {
            Goal::Sign(sign) => {
                let first = || state.allowing(state.left() - state.left() / LAST_SHARE);
                (self.unbounded(state, sign).or_else(|| self.sign(&first(), sign)))
                    .or_else(|| self.bisect_plainly(state, sign, state.left() / 2))
            }
            Goal::Integer(_) => None,
            Goal::And(a, b) => Some(Step::both(self.by_shape(state, a)?, self.by_shape(state, b)?)),
            Goal::Or(a, b) => {
                let side = |first: bool, state: &ProofState| {
                    let (chosen, other) = if first { (a, b) } else { (b, a) };
                    Some(Step::Either(first, self.prove(&state.assuming(&other.denial()), chosen)?.into()))
                };
                let aside = state.aside();
                side(true, &aside).or_else(|| side(false, state))
            }
        }
    }

    fn sign(&self, state: &ProofState, sign: &Sign) -> Option<Step> {
        let algebra = Algebra::new(&state.context);
        if let Some(step) = self.bisect(state, &algebra, sign, GLANCE) {
            return Some(step);
        }
        let goal = Goal::from(sign.clone());
        let samples = state.admitted(&self.samples);
        if samples.is_empty()
            && let Some(step) = self.contradiction(&state.aside(), &algebra)
        {
            return Some(step);
        }
        if let Some(step) = self.bisect_plainly(state, sign, PLAIN_GLANCE) {
            return Some(step);
        }
        let related = state.related(&sign.term);
        let terms = || [&sign.term].into_iter().chain(related.iter().map(|(_, fact)| &fact.term));
        if let Some(kink) =
            terms().find_map(|term| term.find(&mut |part| Sign::branch(part, true).map(|_| part.clone())))
        {
            return self.by_branches(state, &goal, &kink);
        }
        if let Some(step) = self.by_taylor_forms(state, &algebra, sign) {
            return Some(step);
        }
        let learnt = terms().find_map(|term| term.find(&mut |part| self.learn(state, &algebra, &goal, part)));
        learnt.unwrap_or_else(|| self.rewrite(state, &algebra, sign, &samples))
    }

    /// For a goal in one variable. Where it divides by something that may vanish, algebra clears that first.
    fn by_taylor_forms(&self, state: &ProofState, algebra: &Algebra, sign: &Sign) -> Option<Step> {
        sign.term.variables().is_power_of_two().then_some(())?;
        let boxes = state.left() / TAYLOR_SHARE;
        if state.value(&sign.term, state.context.hulls()).defined == Defined::Everywhere {
            return self.expand(state, algebra, sign, boxes);
        }
        let reduced = monotone::reduce(algebra, sign)?;
        Some(reduced.trail.finish(self.expand(state, algebra, &reduced.sign, boxes)?))
    }

    /// Shows that no point meets the facts, starting with the latest.
    fn contradiction(&self, state: &ProofState, algebra: &Algebra) -> Option<Step> {
        let mut facts = state.active().into_iter().rev().take(3);
        facts.find_map(|(at, fact)| {
            Some(Step::Absurd(at, self.rewrite(state, algebra, &fact.denial(), &[])?.into()))
        })
    }

    fn by_branches(&self, state: &ProofState, goal: &Goal, kink: &Term) -> Option<Step> {
        let on = |state: &ProofState, first, guard| {
            let (_, value) = Sign::branch(kink, first)?;
            let rest = self.prove(&state.swapped(kink, &value), &goal.swap(kink, &value))?;
            Some(Step::Resolve(kink.clone(), first, Step::parts([guard, rest])))
        };
        for first in [true, false] {
            if let Some(guard) = state.shows(&Sign::branch(kink, first)?.0) {
                return on(state, first, guard);
            }
        }
        let (guard, _) = Sign::branch(kink, true)?;
        let first = on(&state.assuming(&guard.clone().into()), true, Step::Known)?;
        let second = on(&state.assuming(&guard.denial().into()), false, Step::Known)?;
        Some(Step::Compare(guard.term, Step::parts([first, second])))
    }

    /// If algebra needs the sign of an operand of `part`, finds that sign and goes on with the goal.
    fn learn(&self, state: &ProofState, algebra: &Algebra, goal: &Goal, part: &Term) -> Option<Option<Step>> {
        let operand = match part.form() {
            Form::Unary(Function::Sqrt | Function::Ln, a) => a,
            Form::Binary(Operator::Power, a, _) | Form::Binary(Operator::Div, _, a) => a,
            _ => return None,
        };
        let operand = unsigned_factor(algebra, operand).filter(|operand| state.first_look_at(operand))?;
        let aside = state.aside();
        for term in [operand.clone(), operand.negated()] {
            let sign = Goal::from(Sign::positive(term.clone()));
            if let Some(step) = self.by_shape(&aside, &sign) {
                let rest = self.prove(&state.assuming(&sign), goal);
                return Some(rest.map(|rest| Step::Have(true, term, Step::parts([step, rest]))));
            }
        }
        let not_negative = self.by_shape(&aside, &Sign::weak(operand.clone()).into())?;
        Some(self.zero_or_positive(state, goal, &operand, not_negative))
    }

    fn zero_or_positive(
        &self,
        state: &ProofState,
        goal: &Goal,
        term: &Term,
        not_negative: Step,
    ) -> Option<Step> {
        let (zero, at_most_zero) = (Term::number(0), Sign::weak(term.negated()));
        let as_known = |term: &Term| Step::Rewrite(term.clone(), Step::Known.into());
        let state = state.assuming(&Sign::weak(term.clone()).into());
        let at_zero = state.assuming(&at_most_zero.clone().into()).swapped(term, &zero);
        let equal = Step::both(as_known(&at_most_zero.term), as_known(term));
        let at_zero = Step::parts([equal, self.prove(&at_zero, &goal.swap(term, &zero))?]);
        let above = self.prove(&state.assuming(&at_most_zero.denial().into()), goal)?;
        let cases = Step::Compare(
            at_most_zero.term,
            Step::parts([Step::Replace(term.clone(), zero, at_zero), above]),
        );
        Some(Step::Have(false, term.clone(), Step::parts([not_negative, cases])))
    }

    fn suspect(&self, point: Vec<f64>) {
        let mut suspects = self.suspects.borrow_mut();
        if suspects.len() < MOST_SUSPECTS && !suspects.contains(&point) {
            suspects.push(point);
        }
    }
}

/// A factor of the term whose sign algebra does not know.
fn unsigned_factor(algebra: &Algebra, term: &Term) -> Option<Term> {
    let within = |part| unsigned_factor(algebra, part);
    match term.form() {
        _ if algebra.factor(term).or_else(|| algebra.factor(&term.negated())).is_some() => None,
        Form::Number(_) => None,
        Form::Binary(Operator::Mul | Operator::Div, a, b) => within(a).or_else(|| within(b)),
        Form::Unary(Function::Whole(_) | Function::Sqrt | Function::Neg, a) => within(a),
        _ => Some(term.clone()),
    }
}
