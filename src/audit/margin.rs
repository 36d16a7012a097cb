//! How close a comparison came to failing. Margins guide the search and fill the report; they
//! never decide a verdict.

use crate::spec::expression::Relation;

/// The side that should be smaller, the side that should be greater, and the room between them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Margin {
    pub left: f64,
    pub right: f64,
    pub room: f64,
    /// Whether all three are divided by the sides' size, which doubles could not hold.
    pub is_relative: bool,
}

/// Two ways to measure the room. Each finds violations that the other is blind to.
#[derive(Clone, Copy, Debug)]
pub(super) enum Objective {
    Ratio,
    Difference,
}

impl Margin {
    pub const UNKNOWN: Self = Self { left: f64::NAN, right: f64::NAN, room: f64::NAN, is_relative: false };

    /// `difference` is right − left, worked out before rounding to doubles.
    pub fn new(relation: Relation, left: f64, right: f64, difference: f64) -> Self {
        let room = match relation {
            Relation::AtMost | Relation::Below => difference,
            Relation::Equal => -difference.abs(),
            Relation::Unequal => difference.abs(),
        };
        Self { left, right, room, is_relative: false }
    }

    /// The share of the bound that was used: 1 is a tie. A bound of 0 has no share.
    pub fn ratio(&self) -> Option<f64> {
        let ratio = match (self.left, self.right) {
            (left, right) if left >= 0.0 && right > 0.0 => left / right,
            (left, right) if left < 0.0 && right < 0.0 => right / left,
            (left, right) if left < 0.0 && right > 0.0 => 0.0,
            _ => f64::NAN,
        };
        ratio.is_finite().then_some(ratio)
    }

    /// Smaller is closer to a violation.
    pub fn score(&self, objective: Objective) -> f64 {
        /// Above the logarithm of any ratio of doubles.
        const NO_RATIO: f64 = 2000.0;
        let same_sign = self.left != 0.0 && self.right != 0.0 && (self.left > 0.0) == (self.right > 0.0);
        let score = match objective {
            Objective::Difference => self.room,
            Objective::Ratio if same_sign => (self.room / self.left.abs().min(self.right.abs())).asinh(),
            Objective::Ratio => self.room.asinh() + if self.room < 0.0 { -NO_RATIO } else { NO_RATIO },
        };
        if score.is_nan() { f64::INFINITY } else { score }
    }

    /// Whether rounding in an experiment could have decided the comparison.
    pub fn is_near_tie(&self) -> bool {
        let size = self.left.abs().max(self.right.abs());
        let scale = if self.left == 0.0 || self.right == 0.0 { 1e-3 } else { size };
        self.room.is_nan() || self.room.abs() <= 1e-9 * scale
    }
}
