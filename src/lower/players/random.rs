//! A player that learns nothing.

use super::Player;
use crate::Result;
use crate::lower::{Answer, Board, Vector};
use crate::scalar::Real;

/// Q fresh directions a round, at the lengths 1/Q, 2/Q, …, 1.
pub(super) struct Random;

impl<S: Real> Player<S> for Random {
    fn queries(&mut self, board: &mut Board<'_, S>, _: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
        let (count, one) = (board.game().queries() as i64, S::one(board.game().shape().precision()));
        (1..=count)
            .map(|rank| {
                let direction = board.fresh_direction()?;
                board.combine(&[(one.ratio(rank, count), &direction)])
            })
            .collect()
    }
}
