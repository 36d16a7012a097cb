//! The two classical methods, as players.

use super::Player;
use crate::Result;
use crate::lower::{Answer, Board, Vector};
use crate::scalar::{Int, Real};

/// 1/√N, the step that is best for N rounds on the unit ball.
fn step_length<S: Real>(board: &Board<'_, S>) -> S {
    S::from_int(board.game().rounds() as i64, board.game().shape().precision()).sqrt().inverse()
}

/// x ← Π(x − g / (‖g‖√N)).
pub(super) struct SubgradientDescent;

impl<S: Real> Player<S> for SubgradientDescent {
    fn queries(&mut self, board: &mut Board<'_, S>, answers: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
        let Some(Answer { point, gradient, .. }) = answers.first() else {
            return Ok(vec![board.origin()]);
        };
        let norm = board.norm(gradient)?;
        if norm.is_zero() {
            return Ok(vec![point.clone()]);
        }
        let step = step_length(board);
        let next = board.combine(&[(norm.int(1), point), (-(&step / norm), gradient)])?;
        // A step back to the origin leaves only rounding error, whose direction would decide the answer.
        if board.norm(&next)? <= Int(1024) * step.epsilon() * step {
            return Ok(vec![board.origin()]);
        }
        Ok(vec![board.project(&next)?])
    }
}

/// Randomized smoothing with acceleration, after Duchi, Bartlett and Wainwright (2012).
///
/// With θ = 2/(t+1), round t samples at distance θ/2 from y = (1 − θ)x + θz. Then z takes a
/// projected step along the mean subgradient, and x ← (1 − θ)x + θz.
pub(super) struct Smoothing<S> {
    /// x and z.
    iterates: Option<[Vector<S>; 2]>,
}

impl<S> Smoothing<S> {
    pub fn new() -> Self {
        Self { iterates: None }
    }
}

impl<S: Real> Player<S> for Smoothing<S> {
    fn queries(&mut self, board: &mut Board<'_, S>, answers: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
        let (step, t) = (step_length(board), board.round() as i64);
        let one = step.int(1);
        let blend = |board: &mut Board<'_, S>, round: i64, x: &Vector<S>, z: &Vector<S>| {
            board.combine(&[(one.ratio(round - 1, round + 1), x), (one.ratio(2, round + 1), z)])
        };
        let [x, z] = match self.iterates.take() {
            None => [board.origin(), board.origin()],
            Some([x, z]) => {
                let weight = -step / Int(answers.len() as i64);
                let mut terms = vec![(one.int(1), &z)];
                terms.extend(answers.iter().map(|answer| (weight.clone(), &answer.gradient)));
                let moved = board.combine(&terms)?;
                let z = board.project(&moved)?;
                [blend(board, t - 1, &x, &z)?, z]
            }
        };
        let centre = blend(board, t, &x, &z)?;
        self.iterates = Some([x, z]);
        (0..board.game().queries())
            .map(|_| {
                let direction = board.fresh_direction()?;
                let sample = board.combine(&[(one.int(1), &centre), (one.ratio(1, t + 1), &direction)])?;
                board.project(&sample)
            })
            .collect()
    }
}
