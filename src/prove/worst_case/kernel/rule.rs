//! The named inequalities from which a proof is made.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Atom, Case, Coefficient, Fact, Form, Linear, ONE, Operation, Sign, Trace};

/// Functions and samples are given by their places, and vectors and norms by their atoms.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rule {
    /// One of the case's own inequalities.
    Given(usize),
    /// The function at one sample lies above what its class predicts from another.
    Interpolation {
        function: usize,
        at: usize,
        from: usize,
    },
    Lipschitz {
        function: usize,
        at: usize,
    },
    /// The inner product of two members of a frame.
    Orthonormal(usize, usize),
    /// ‖u‖ ≥ 0.
    Nonnegative(usize),
    /// ‖u‖·‖u‖ = u·u.
    Square(usize),
    /// ‖u‖‖v‖ ≥ u·v, or with `true` ‖u‖‖v‖ ≥ −u·v.
    CauchySchwarz(usize, usize, bool),
    /// The same for a member v of a frame and a norm: ‖u‖ ≥ v·u, or with `true` ‖u‖ ≥ −v·u.
    Component(usize, usize, bool),
    /// Of two facts about norms and constants.
    Product(Box<Rule>, Box<Rule>),
    /// A comparison of two sides, each a multiple of 1 or of a norm, with both sides squared.
    Squared(Box<Rule>),
}

impl Trace {
    pub fn norm_of(&self, atom: usize) -> Option<&Rc<Linear>> {
        if let Atom::Norm(vector, _) = self.atoms.get(atom)? { Some(vector) } else { None }
    }

    /// The name of the frame of which an atom is a member, and its number there.
    pub fn member(&self, atom: usize) -> Option<(&str, usize)> {
        let Atom::Vector(id) = self.atoms.get(atom)? else { return None };
        if let Operation::Member(frame, at) = self.operation(*id) { Some((frame, *at)) } else { None }
    }

    pub fn frame_of(&self, atom: usize) -> Option<&str> {
        self.member(atom).map(|(frame, _)| frame)
    }

    /// Whether a form has only constants and the members of one frame, and so is itself a constant.
    pub fn is_about_one_frame(&self, form: &Form) -> bool {
        let mut frames = form.atoms().filter(|&atom| atom != ONE).map(|atom| self.frame_of(atom));
        frames.next().is_none_or(|first| first.is_some() && frames.all(|frame| frame == first))
    }

    /// The terms p·P and q·Q of a form p·P − q·Q, where p, q ≥ 0 and each of P and Q is 1 or a norm.
    pub fn sides(&self, form: &Form) -> Option<[(usize, Coefficient); 2]> {
        let mut sides = [None, None];
        for (atom, coefficient) in form.linear.iter() {
            let is_lesser = coefficient.sign().filter(|_| coefficient.is_definite())? == Ordering::Less;
            let size = if is_lesser { coefficient.negated() } else { coefficient.clone() };
            if sides[usize::from(is_lesser)].replace((atom, size)).is_some() {
                return None;
            }
        }
        self.is_affine_in_norms(form).then(|| sides.map(|side| side.unwrap_or((ONE, 0.into()))))
    }
}

impl Rule {
    /// What the rule says in a case, or `None` if it does not apply.
    pub fn fact(&self, trace: &Trace, case: &Case<'_>) -> Option<Fact> {
        let atom = |atom| Rc::new(Linear::term(atom, 1));
        let (form, sign) = match *self {
            Self::Given(at) => return Some(case.givens.get(at)?.fact.clone()),
            Self::Interpolation { function, at, from } => {
                (trace.interpolation(function, at, from)?, Sign::Nonnegative)
            }
            Self::Lipschitz { function, at } => {
                let function = trace.functions.get(function)?;
                let bound = trace.form(function.class.lipschitz?).ok()?;
                (bound.minus(&Form::atom(function.samples.get(at)?.slope?)), Sign::Nonnegative)
            }
            Self::Orthonormal(a, b) => {
                (trace.frame_of(a)? == trace.frame_of(b)?).then_some(())?;
                let expected = Linear::term(ONE, u8::from(a == b)).into();
                (Form::product(&atom(a), &atom(b)).minus(&expected), Sign::Zero)
            }
            Self::Nonnegative(norm) => (trace.norm_of(norm).map(|_| Form::atom(norm))?, Sign::Nonnegative),
            Self::Square(norm) => {
                (Form::square(&atom(norm)).minus(&Form::square(trace.norm_of(norm)?)), Sign::Zero)
            }
            Self::CauchySchwarz(a, b, opposite) => {
                let inner = Form::product(trace.norm_of(a)?, trace.norm_of(b)?);
                let sign = if opposite { 1 } else { -1 };
                (Form::product(&atom(a), &atom(b)).plus(&sign.into(), &inner), Sign::Nonnegative)
            }
            Self::Component(member, norm, opposite) => {
                let inner =
                    Form::product(&trace.frame_of(member).map(|_| atom(member))?, trace.norm_of(norm)?);
                (Form::atom(norm).plus(&if opposite { 1 } else { -1 }.into(), &inner), Sign::Nonnegative)
            }
            Self::Product(ref first, ref second) => {
                let factor =
                    |rule: &Self| rule.fact(trace, case).filter(|it| trace.is_affine_in_norms(&it.form));
                let (first, second) = (factor(first)?, factor(second)?);
                let sign = match (first.sign, second.sign) {
                    (Sign::Zero, _) | (_, Sign::Zero) => Sign::Zero,
                    (Sign::Positive, Sign::Positive) => Sign::Positive,
                    _ => Sign::Nonnegative,
                };
                (Form::product(&Rc::new(first.form.linear), &Rc::new(second.form.linear)), sign)
            }
            Self::Squared(ref rule) => {
                let Fact { form, sign } = rule.fact(trace, case)?;
                let [greater, lesser] = trace.sides(&form)?.map(|(atom, size)| {
                    trace
                        .norm_of(atom)
                        .map_or_else(|| Form::atom(ONE), Form::square)
                        .times(&size.times(&size))
                });
                (greater.minus(&lesser), sign)
            }
        };
        Some(Fact { form, sign })
    }
}
