//! A context, with what the search remembers about it.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use super::{SIDE_SHARE, Sample, facts};
use crate::prove::intervals::kernel::{Context, Goal, Sign, Step, Term, enclose};
use crate::prove::intervals::statement::Unknown;
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};

#[derive(Clone)]
pub(crate) struct ProofState {
    pub(super) context: Context,
    pub(super) unknowns: Rc<[Unknown]>,
    /// Facts before this position have been split into their cases.
    pub(super) cased: usize,
    /// The count of boxes at which this attempt gives up.
    pub(super) limit: u64,
    /// Terms whose sign has been looked for.
    examined: RefCell<BTreeSet<Term>>,
}

/// The steps that led to a goal. Each waits for the proof of what it left.
#[derive(Clone, Default)]
pub(super) struct Trail(Vec<Rc<dyn Fn(Step) -> Step>>);

impl Trail {
    pub fn then(mut self, step: impl Fn(Step) -> Step + 'static) -> Self {
        self.0.push(Rc::new(step));
        self
    }

    pub fn followed_by(mut self, later: &Self) -> Self {
        self.0.extend(later.0.iter().cloned());
        self
    }

    pub fn finish(&self, last: Step) -> Step {
        self.0.iter().rev().fold(last, |rest, step| step(rest))
    }
}

/// Whether the sign fails for every value in the enclosure.
pub(super) fn rules_out(value: &Enclosure<f64>, strict: bool) -> bool {
    value.defined == Defined::Everywhere && (value.hi < 0.0 || (strict && value.hi == 0.0))
}

impl ProofState {
    pub fn new(context: Context, unknowns: &[Unknown]) -> Self {
        let limit = context.meter.used() + context.meter.left();
        Self { context, unknowns: unknowns.into(), cased: 0, limit, examined: RefCell::default() }
    }

    pub(super) fn with(&self, context: Context) -> Self {
        Self { context, unknowns: self.unknowns.clone(), examined: self.examined.clone(), ..*self }
    }

    pub(super) fn assuming(&self, fact: &Goal) -> Self {
        self.with(self.context.assuming(fact))
    }

    pub(super) fn swapped(&self, old: &Term, new: &Term) -> Self {
        Self {
            unknowns: self.unknowns.iter().map(|unknown| unknown.swapped(old, new)).collect(),
            ..self.with(self.context.swapped(old, new))
        }
    }

    pub(super) fn released(&self, x: usize) -> Self {
        Self { unknowns: Rc::new([]), ..self.with(self.context.released(x)) }
    }

    pub(super) fn left(&self) -> u64 {
        self.limit.saturating_sub(self.context.meter.used())
    }

    /// The same state, for an attempt that gives up after this many boxes.
    pub(super) fn allowing(&self, boxes: u64) -> Self {
        Self { limit: self.limit.min(self.context.meter.used() + boxes), ..self.clone() }
    }

    /// The same state, for an attempt that may well fail.
    pub(super) fn aside(&self) -> Self {
        self.allowing(self.left() / SIDE_SHARE)
    }

    pub(super) fn spend(&self, boxes: u64) -> Option<()> {
        self.context.meter.spend(boxes).filter(|()| self.left() > 0)
    }

    pub(super) fn first_look_at(&self, term: &Term) -> bool {
        self.examined.borrow_mut().insert(term.clone())
    }

    pub(super) fn value(&self, term: &Term, values: &[Enclosure<f64>]) -> Enclosure<f64> {
        match self.context.meter.visit(term) {
            Some(()) => enclose(term, values),
            None => Enclosure::entire(Precision::F64).at_most(Defined::Perhaps),
        }
    }

    /// A proof in one step.
    pub(super) fn shows(&self, sign: &Sign) -> Option<Step> {
        if self.context.has_edge(sign) {
            Some(Step::Edge)
        } else if self.context.knows(sign) {
            Some(Step::Known)
        } else {
            self.context.bounds(sign).then_some(Step::Bound)
        }
    }

    /// A proof in one step for each sign that the goal needs.
    pub(super) fn evident(&self, goal: &Goal) -> Option<Step> {
        match goal {
            Goal::Sign(sign) => self.shows(sign),
            Goal::Integer(term) => self.context.is_whole(term).then_some(Step::Edge),
            Goal::And(a, b) => Some(Step::both(self.evident(a)?, self.evident(b)?)),
            Goal::Or(a, b) => [(true, a), (false, b)]
                .into_iter()
                .find_map(|(first, side)| Some(Step::Either(first, self.evident(side)?.into()))),
        }
    }

    /// A proof that the fact at this position is false throughout the box.
    pub(super) fn excludes(&self, at: usize, fact: &Sign) -> Option<Step> {
        self.context.bounds(&fact.denial()).then(|| Step::Absurd(at, Step::Bound.into()))
    }

    /// The facts that say more than the box does.
    pub(super) fn active(&self) -> Vec<(usize, Sign)> {
        let says_more = |fact: &Sign| !facts::is_absorbed(self, fact) && !self.context.bounds(fact);
        self.context
            .signs()
            .filter(|(_, fact)| says_more(fact))
            .map(|(at, fact)| (at, fact.clone()))
            .collect()
    }

    /// The active facts that a chain of shared variables links to the term.
    pub(super) fn related(&self, term: &Term) -> Vec<(usize, Sign)> {
        let mut facts = self.active();
        let mut linked = term.variables();
        for _ in 0..facts.len() {
            let sets = facts.iter().map(|(_, fact)| fact.term.variables());
            linked = sets.fold(linked, |linked, set| if set & linked == 0 { linked } else { linked | set });
        }
        facts.retain(|(_, fact)| fact.term.variables() & linked != 0);
        facts
    }

    /// The samples that are not known to lie outside the state.
    pub(super) fn admitted<'a>(&self, samples: &'a [Sample]) -> Vec<&'a Sample> {
        let facts = self.active();
        let in_box = |sample: &Sample| {
            sample
                .iter()
                .zip(self.context.hulls())
                .all(|(value, hull)| value.lo <= hull.hi && hull.lo <= value.hi)
        };
        let in_facts = |sample: &Sample| {
            facts.iter().all(|(_, fact)| !rules_out(&self.value(&fact.term, sample), fact.strict))
        };
        samples.iter().filter(|sample| in_box(sample) && in_facts(sample)).collect()
    }
}
