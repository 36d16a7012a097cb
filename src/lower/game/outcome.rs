//! The record of a game.

use crate::lower::Minimum;
use crate::scalar::Real;

/// What happened to the queries of round t.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Round<S> {
    /// f(x) − f* for each query, on the final function and with the upper bound on f*.
    pub gaps: Vec<S>,
    /// The largest |v·x| / ‖z‖, where z is the part of a query x outside the span of
    /// v₁, …, v_(t−1), and v is any vector from v_t on that B drew in this round or a later one.
    pub correlation: S,
    /// Queries with z = 0, at which the win condition reads 0 ≤ 0.
    pub in_span: usize,
    /// Answers that came from the wall.
    pub wall_answers: usize,
    /// Answers whose subgradient involves a vector later than v_t.
    pub leaks: usize,
    /// Answers whose value or subgradient differs from the final function's by more than rounding.
    pub inconsistent: usize,
}

impl<S: Real> Round<S> {
    pub(super) fn new(zero: S) -> Self {
        Self { gaps: Vec::new(), correlation: zero, in_span: 0, wall_answers: 0, leaks: 0, inconsistent: 0 }
    }

    /// The least of the gaps.
    pub fn min_gap(&self) -> S {
        least(self.gaps.iter().cloned(), &self.correlation)
    }
}

/// The record of a whole game.
#[derive(Clone, Debug)]
pub struct Outcome<S> {
    pub(super) rounds: Vec<Round<S>>,
    pub(super) minimum: Minimum<S>,
    pub(super) cone_threshold: S,
    /// The largest differences between an answer and its replay, in value and in subgradient.
    pub(crate) drift: [S; 2],
}

impl<S: Real> Outcome<S> {
    /// The rounds, in order.
    pub fn rounds(&self) -> &[Round<S>] {
        &self.rounds
    }

    /// Bounds on f*.
    pub fn minimum(&self) -> &Minimum<S> {
        &self.minimum
    }

    /// Whether |v·x| ≤ κ‖z‖ throughout: the win condition of Appendix A, with ≤ in place of <.
    pub fn b_wins(&self) -> bool {
        self.correlation() <= self.cone_threshold
    }

    /// The win condition as printed. A query in the span of the revealed vectors breaks it.
    pub fn b_wins_strictly(&self) -> bool {
        self.correlation() < self.cone_threshold && self.total(|round| round.in_span) == 0
    }

    /// Whether the final function gives every answer that was given. A fixed function always does.
    pub fn is_consistent(&self) -> bool {
        self.total(|round| round.inconsistent) == 0
    }

    /// The number of answers, in any round t, that reveal a vector later than v_t.
    pub fn leaks(&self) -> usize {
        self.total(|round| round.leaks)
    }

    /// The least gap f(x) − f* of any query.
    pub fn min_gap(&self) -> S {
        least(self.rounds.iter().map(Round::min_gap), &self.cone_threshold)
    }

    pub(crate) fn correlation(&self) -> S {
        let mut most = self.cone_threshold.int(0);
        self.rounds.iter().for_each(|round| most.raise_to(&round.correlation));
        most
    }

    pub(crate) fn total(&self, count: impl Fn(&Round<S>) -> usize) -> usize {
        self.rounds.iter().map(count).sum()
    }
}

fn least<S: Real>(values: impl Iterator<Item = S>, like: &S) -> S {
    values.fold(S::lift(f64::INFINITY, like.precision()), S::lesser)
}
