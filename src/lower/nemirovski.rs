//! Nemirovski's function 𝒩(x) = maxᵢ (vᵢ·x − iγ). Its terms are called levels.

use super::{Piece, Shape, Split, Subgradient};
use crate::scalar::{Int, Real, abs};

impl<S: Real> Shape<S> {
    /// 𝒩(x). Of the levels that tie up to rounding, the first gives the subgradient.
    pub(crate) fn nemirovski(&self, split: &Split<S>) -> Piece<S> {
        let along = split.coordinates();
        let mut value = along[0].clone() - self.level_step();
        self.find_level(&along, |level| {
            value.raise_to(level);
            false
        });
        let tie = &value - split.rounding_error() - Int(4) * value.epsilon() * abs(&value);
        let first = self.find_level(&along, |level| *level >= tie).unwrap_or(0);
        Piece { slope: Subgradient::of_vector(first, value.int(1)), value, is_wall: false }
    }

    /// The first index whose level wᵢ − iγ is accepted.
    fn find_level(&self, along: &[S], mut accept: impl FnMut(&S) -> bool) -> Option<usize> {
        let gamma = self.level_step();
        let (one, mut rank, mut level) = (gamma.int(1), gamma.int(0), gamma.int(0));
        along.iter().position(|w| {
            rank += &one;
            level.set(w);
            level.sub_product(&rank, gamma);
            accept(&level)
        })
    }
}
