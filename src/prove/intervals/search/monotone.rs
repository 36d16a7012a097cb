//! Moving a goal to the face of its box where it is least.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::facts::{Exact, solved};
use super::split::{is_logarithmic, middle};
use super::state::rules_out;
use super::{ProofState, Trail};
use crate::prove::intervals::kernel::{
    Algebra, End, Operator, Polynomial, Sign, Step, Term, is_smooth, slope,
};
use crate::scalar::enclosure::Enclosure;

/// The highest derivative whose sign is looked for.
const MOST_ORDER: u32 = 3;
const MOST_NODES: u64 = 3000;

/// A goal without its positive factors, and the way back from it.
#[derive(Clone)]
pub(super) struct Reduced {
    pub sign: Sign,
    pub form: Polynomial,
    pub trail: Trail,
}

pub(super) fn reduce(algebra: &Algebra, sign: &Sign) -> Option<Reduced> {
    let (taken, form) = algebra.primitive(&algebra.normal(&sign.term)?)?;
    let (factor, rest) = (taken.term(), form.term());
    let reduced = sign.of(rest.clone());
    let trail = if rest == sign.term {
        Trail::default()
    } else if factor.is(1) || form.is_empty() {
        Trail::default().then(move |step| Step::Rewrite(rest.clone(), step.into()))
    } else {
        let whole = factor.join(Operator::Mul, &rest);
        Trail::default().then(move |step| {
            Step::Rewrite(whole.clone(), Step::Product(Step::parts([Step::Positive, step])).into())
        })
    };
    Some(Reduced { sign: reduced, form, trail })
}

/// Derivatives and their reduced forms, kept for every box inside one state.
pub(super) struct Slopes<'a> {
    algebra: &'a Algebra,
    /// Algebra that uses no fact, for derivatives, which must keep their sign where the facts fail.
    bare: Algebra,
    slopes: RefCell<BTreeMap<(usize, Term), Term>>,
    reduced: RefCell<BTreeMap<(bool, Sign), Option<Reduced>>>,
}

/// How far a goal got without splitting.
pub(super) enum Descent {
    Closed(Step),
    /// The goal on a face of the box, which is as true as the first, and where that face is.
    Open(Sign, Trail, Vec<(usize, End)>),
}

impl ProofState {
    pub(super) fn slopes<'a>(&self, algebra: &'a Algebra) -> Slopes<'a> {
        let bare =
            (0..self.context.hulls().len()).fold(self.context.clone(), |context, x| context.released(x));
        Slopes { algebra, bare: Algebra::new(&bare), slopes: RefCell::default(), reduced: RefCell::default() }
    }

    /// A point in the box, at which each unknown has the value that its argument gives.
    pub(super) fn centre(&self) -> Vec<Enclosure<f64>> {
        let centre = |(x, hull): (usize, &Enclosure<f64>)| {
            let value = match [End::Lower, End::Upper].map(|end| self.context.range(x).end(end).is_some()) {
                [true, true] => middle(hull, is_logarithmic(hull)),
                [true, false] => (hull.lo + hull.lo.abs() + 1.0).min(f64::MAX),
                [false, true] => (hull.hi - hull.hi.abs() - 1.0).max(f64::MIN),
                [false, false] => 0.5,
            };
            if hull.lo.next_up() >= hull.hi && !self.context.range(x).whole {
                return hull.clone();
            }
            Enclosure::point(if self.context.range(x).whole { value.floor() } else { value })
        };
        self.with_unknowns(self.context.hulls().iter().enumerate().map(centre).collect())
    }

    /// A proof that `to` lies between `x` and this end of its range.
    pub(super) fn reaches(&self, x: usize, end: End, to: &Term) -> Option<Step> {
        let inside = self.shows(&end.holding(false, to, self.context.range(x).end(end)?))?;
        let beyond = self.shows(&end.holding(false, &Term::variable(x), to))?;
        Some(if end == End::Lower { Step::both(inside, beyond) } else { Step::both(beyond, inside) })
    }

    /// How far `x` can move towards this end: to a constant such as π that bounds it, or else to the end.
    fn last_value(&self, x: usize, end: End) -> Option<(Term, Step)> {
        let limit = self.context.range(x).end(end)?;
        let facts = self
            .context
            .signs()
            .filter(|(_, fact)| fact.term.variables() == 1 << x && Exact::of(fact).is_none());
        let mut bounds = facts.flat_map(|(_, fact)| solved(fact)).filter(|(_, side, _)| *side == end);
        let constant = bounds.find_map(|(.., to)| Some((to.clone(), self.reaches(x, end, to)?)));
        constant.or_else(|| Some((limit.clone(), Step::both(Step::Edge, Step::Edge))))
    }

    /// Works out the unknowns again from the other values, within their ranges.
    pub(super) fn with_unknowns(&self, mut values: Vec<Enclosure<f64>>) -> Vec<Enclosure<f64>> {
        for unknown in self.unknowns.iter() {
            self.spend(2);
            let (value, hull) = (
                unknown.enclose(&self.value(&unknown.argument, &values)),
                &self.context.hulls()[unknown.variable],
            );
            let inside = |end: f64| end.max(hull.lo).min(hull.hi);
            values[unknown.variable] = Enclosure::new(inside(value.lo), inside(value.hi));
        }
        values
    }
}

impl Slopes<'_> {
    /// A proof that needs no splitting.
    pub fn close(&self, state: &ProofState, sign: &Sign) -> Option<Step> {
        self.close_at(state, sign, 0)
    }

    /// Moves only the variables outside `held`, unless moving the others too finishes the proof.
    pub fn descend(&self, state: &ProofState, sign: &Sign, held: u64) -> Descent {
        match self.descend_at(state, sign, held, 0) {
            Descent::Open(face, trail, ends) if face.term.variables() & held != 0 => {
                match self.close(state, &face) {
                    Some(step) => Descent::Closed(trail.finish(step)),
                    None => Descent::Open(face, trail, ends),
                }
            }
            descent => descent,
        }
    }

    fn close_at(&self, state: &ProofState, sign: &Sign, order: u32) -> Option<Step> {
        match self.descend_at(state, sign, 0, order) {
            Descent::Closed(step) => Some(step),
            Descent::Open(..) => None,
        }
    }

    fn descend_at(&self, state: &ProofState, sign: &Sign, held: u64, order: u32) -> Descent {
        let (mut sign, mut trail, mut ends) = (sign.clone(), Trail::default(), Vec::new());
        let centre = state.centre();
        let mut may_reduce = true;
        while state.spend(1).is_some() {
            if let Some(step) = state.shows(&sign) {
                return Descent::Closed(trail.finish(step));
            }
            let value = state.value(&sign.term, &centre);
            if rules_out(&value, sign.strict) {
                break;
            }
            let is_tie = !value.is_bounded() || value.contains_zero();
            if std::mem::take(&mut may_reduce)
                && is_tie
                && let Some(reduced) = self.reduced(&sign, order > 0)
            {
                (sign, trail) = (reduced.sign, trail.followed_by(&reduced.trail));
                continue;
            }
            let mut movable = (0..centre.len()).filter(|x| sign.term.mentions(*x) && held >> x & 1 == 0);
            let Some((x, end, (to, reach), falls)) = movable.find_map(|x| {
                let (end, falls) = self.direction(state, &sign.term, x, &centre, order)?;
                Some((x, end, state.last_value(x, end)?, falls))
            }) else {
                break;
            };
            sign = sign.of(sign.term.swap(&Term::variable(x), &to));
            trail = trail.then(move |rest| {
                Step::Monotone(x, end, to.clone(), Step::parts([reach.clone(), falls.clone(), rest]))
            });
            ends.push((x, end));
            may_reduce = true;
        }
        Descent::Open(sign, trail, ends)
    }

    pub fn reduced(&self, sign: &Sign, bare: bool) -> Option<Reduced> {
        let algebra = if bare { &self.bare } else { self.algebra };
        self.reduced.borrow_mut().entry((bare, sign.clone())).or_insert_with(|| reduce(algebra, sign)).clone()
    }

    pub fn slope(&self, term: &Term, x: usize) -> Option<Term> {
        let mut slopes = self.slopes.borrow_mut();
        let slope = slopes.entry((x, term.clone())).or_insert_with(|| slope(term, x));
        (slope.size() <= MOST_NODES).then(|| slope.clone())
    }

    /// The end of the range of `x` towards which the term falls throughout the box, and why.
    pub fn direction(
        &self,
        state: &ProofState,
        term: &Term,
        x: usize,
        centre: &[Enclosure<f64>],
        order: u32,
    ) -> Option<(End, Step)> {
        let slope = self.slope(term, x)?;
        let end = if state.value(&slope, centre).hi < 0.0 { End::Upper } else { End::Lower };
        let falling = end.falling(&slope);
        let context = &state.context;
        let by_algebra = || {
            let reduced = self.reduced(&falling, true)?;
            let step = if context.bounds(&reduced.sign) {
                Step::Bound
            } else if order + 1 < MOST_ORDER && touches_zero(state, &reduced.sign.term, x, centre) {
                self.close_at(&state.released(x), &reduced.sign, order + 1)?
            } else {
                return None;
            };
            Some(reduced.trail.finish(step))
        };
        if !is_smooth(term, x, &|part| context.bounds_above_zero(part)) {
            return None;
        }
        let step = if context.bounds(&falling) { Step::Bound } else { by_algebra()? };
        Some((end, step))
    }
}

/// Whether the term vanishes at an end of the range of `x`, where no enclosure could show its sign.
fn touches_zero(state: &ProofState, term: &Term, x: usize, centre: &[Enclosure<f64>]) -> bool {
    End::BOTH.into_iter().filter_map(|end| state.context.range(x).end(end)).any(|end| {
        let mut point = centre.to_vec();
        point[x] = state.value(end, &[]);
        state.value(term, &point).contains_zero()
    })
}
