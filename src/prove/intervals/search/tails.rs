//! Goals that are tight at an infinite end of a range. The reciprocal brings that end to 0.

use rug::Rational;

use super::{ProofState, Search};
use crate::prove::intervals::kernel::{End, Sign, Step, Term};

/// Where a tail starts. Nearer 0, a claim may rest on its hypotheses or on whole values, which a tail forgets.
const START: i32 = 64;
/// The goal as it stands, and then its tail, get one part in this many of the boxes that are left.
const FIRST_SHARE: u64 = 24;
const TAIL_SHARE: u64 = 3;

impl Search<'_> {
    /// If a variable of the goal has no end, a short try at the goal as it stands, and then at its tail.
    pub(super) fn unbounded(&self, state: &ProofState, sign: &Sign) -> Option<Step> {
        let mut ends = (0..state.context.hulls().len()).flat_map(|x| End::BOTH.map(|end| (x, end)));
        let (x, open) =
            ends.find(|(x, end)| sign.term.mentions(*x) && state.context.range(*x).end(*end).is_none())?;
        (self.sign(&state.allowing(state.left() / FIRST_SHARE), sign))
            .or_else(|| self.by_tail(&state.allowing(state.left() / TAIL_SHARE), sign, x, open))
    }

    fn by_tail(&self, state: &ProofState, sign: &Sign, x: usize, open: End) -> Option<Step> {
        let context = &state.context;
        let near = open.opposite();
        let start = Rational::from(if open == End::Upper { START } else { -START });
        let tail = |state: &ProofState| {
            let (context, inverted) = state.context.inverted(x, near, sign)?;
            let state = state.released(x).with(context);
            Some(Step::Reciprocal(x, near, self.prove(&state, &inverted.into())?.into()))
        };
        let is_past = |value: &Rational| if open == End::Upper { *value >= start } else { *value <= start };
        if context.range(x).value(near).is_some_and(is_past) {
            return tail(state);
        }
        let [below, above] = state.halves(x, &start);
        let (rest, far) = if open == End::Upper { (below, above) } else { (above, below) };
        let far = tail(&far)?;
        let rest = self.prove(&rest, &sign.clone().into())?;
        Some(Step::Split(
            x,
            Term::number(start),
            Step::parts(if open == End::Upper { [rest, far] } else { [far, rest] }),
        ))
    }
}
