//! Checking a certificate.

use std::rc::Rc;

use super::{Algebra, Context, End, Formula, Function, Goal, Operator, Sign, Step, Term, is_smooth, slope};
use crate::spec::expression::Relation;

/// Whether `step` proves `goal` at every point of the context.
pub(crate) fn check(context: &Context, goal: &Goal, step: &Step) -> bool {
    let given = |fact: Goal, step| check(&context.assuming(&fact), goal, step);
    let replaced = |old, new: &Term, step| check(&context.swapped(old, new), &goal.swap(old, new), step);
    let within = |x: usize, end, strict, bound: &Term, step| {
        bound.as_number().is_some_and(|bound| check(&context.narrowed(x, end, strict, bound), goal, step))
    };
    match (step, goal) {
        (Step::Absurd(at, p), _) => context
            .facts()
            .get(*at)
            .and_then(Goal::as_sign)
            .is_some_and(|fact| shows(context, fact.denial(), p)),
        (Step::Have(strict, term, [p, rest]), _) => {
            let sign = Sign { strict: *strict, term: term.clone() };
            shows(context, sign.clone(), p) && given(sign.into(), rest)
        }
        (Step::Cases(at, [p, q]), _) => {
            matches!(context.facts().get(*at), Some(Goal::Or(a, b)) if given(*a.clone(), p) && given(*b.clone(), q))
        }
        (Step::Compare(term, [p, q]), _) => {
            let sign = Sign::weak(term.clone());
            given(sign.clone().into(), p) && given(sign.denial().into(), q)
        }
        (Step::Split(x, at, [p, q]), _) => {
            within(*x, End::Upper, false, at, p) && within(*x, End::Lower, true, at, q)
        }
        (Step::Narrow(end, strict, x, bound, [p, rest]), _) => {
            shows(context, end.holding(*strict, &Term::variable(*x), bound), p)
                && within(*x, *end, *strict, bound, rest)
        }
        (Step::Replace(old, new, [p, rest]), _) => {
            check(context, &Formula::Compare(old.clone(), Relation::Equal, new.clone()).goal(), p)
                && replaced(old, new, rest)
        }
        (Step::Resolve(kink, first, [p, rest]), _) => Sign::branch(kink, *first)
            .is_some_and(|(guard, value)| shows(context, guard, p) && replaced(kink, &value, rest)),
        (Step::Both([p, q]), Goal::And(a, b)) => check(context, a, p) && check(context, b, q),
        (Step::Either(first, p), Goal::Or(a, b)) => {
            let (chosen, other) = if *first { (a, b) } else { (b, a) };
            check(&context.assuming(&other.denial()), chosen, p)
        }
        (Step::Edge, Goal::Integer(term)) => context.is_whole(term),
        (_, Goal::Sign(sign)) => check_sign(context, sign, step).unwrap_or(false),
        _ => false,
    }
}

impl End {
    /// That `bound` is on this side of `value`.
    pub(crate) fn holding(self, strict: bool, value: &Term, bound: &Term) -> Sign {
        if self == Self::Lower { Sign::gap(strict, bound, value) } else { Sign::gap(strict, value, bound) }
    }

    /// That a term with this slope is no greater towards this end.
    pub(crate) fn falling(self, slope: &Term) -> Sign {
        Sign::weak(if self == Self::Lower { slope.clone() } else { slope.negated() })
    }
}

fn shows(context: &Context, sign: Sign, step: &Rc<Step>) -> bool {
    check(context, &sign.into(), step)
}

/// `None` when the goal has not the shape that the step needs.
fn check_sign(context: &Context, sign: &Sign, step: &Step) -> Option<bool> {
    let term = &sign.term;
    let same_sign = |term: &Term, step| shows(context, sign.of(term.clone()), step);
    Some(match step {
        Step::Bound => context.bounds(sign),
        Step::Taylor(expansion) => context.expands(sign, expansion),
        Step::Reciprocal(x, end, p) => {
            let (context, sign) = context.inverted(*x, *end, sign)?;
            shows(&context, sign, p)
        }
        Step::Edge => context.has_edge(sign),
        Step::Known => context.knows(sign),
        Step::Positive => Algebra::new(context).factor(term).is_some(),
        Step::Weaken(p) => shows(context, Sign::positive(term.clone()), p),
        Step::Rewrite(other, p) => Algebra::new(context).vanishes(&term.minus(other)) && same_sign(other, p),
        Step::Sum([p, q]) => {
            let (a, b) = term.operands(Operator::Add)?;
            shows(context, Sign::weak(a.clone()), p) && same_sign(b, q)
        }
        Step::Product([p, q]) => {
            let (a, b) = term.operands(Operator::Mul)?;
            same_sign(a, p) && same_sign(b, q)
        }
        Step::Exponentiate(p) => {
            let (a, b) = term.operands(Operator::Sub)?;
            same_sign(&a.apply(Function::Exp).minus(&b.apply(Function::Exp)), p)
        }
        Step::Logarithms(p) => {
            let (a, b) = term.operands(Operator::Sub)?;
            same_sign(&a.argument(Function::Exp)?.minus(b.argument(Function::Exp)?), p)
        }
        Step::Monotone(x, end, to, [reach, falls, rest]) => {
            let (variable, limit, free) =
                (Term::variable(*x), context.range(*x).end(*end)?, context.released(*x));
            let [inside, beyond] = [(to, limit), (&variable, to)]
                .map(|(value, bound)| Box::new(end.holding(false, value, bound).into()));
            let between =
                if *end == End::Lower { Goal::And(inside, beyond) } else { Goal::And(beyond, inside) };
            check(context, &between, reach)
                && is_smooth(term, *x, &|part| free.bounds_above_zero(part))
                && shows(&free, end.falling(&slope(term, *x)), falls)
                && same_sign(&term.swap(&variable, to), rest)
        }
        _ => false,
    })
}
