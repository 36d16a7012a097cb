//! A player that uses what leaks.
//!
//! An answer of 𝒩 gives a whole level, v·x − b. The player keeps every level that it meets, and
//! queries where they are all low. One leak saves it a round, so that it knows all N levels in time
//! to query their minimiser.

use super::Player;
use super::frontier::{MARGINS_IN_ONE, PROBE_DEPTH, room_around, step_from};
use crate::Result;
use crate::lower::{Answer, Board, Vector};
use crate::scalar::{Int, Real};

pub(super) struct Collector<S> {
    levels: Option<Levels<S>>,
    /// Probes are halved after each round in which the wall answers one of them.
    halvings: i32,
}

/// The levels met so far. They all have the value τ at the point τ·`sum` + `offset`.
struct Levels<S> {
    count: usize,
    /// Σ v.
    sum: Vector<S>,
    /// Σ b·v.
    offset: Vector<S>,
}

impl<S> Collector<S> {
    pub fn new() -> Self {
        Self { levels: None, halvings: 0 }
    }
}

impl<S: Real> Levels<S> {
    /// Keeps the level that gave an answer, unless it is known already.
    fn keep(&mut self, board: &mut Board<'_, S>, answer: &Answer<S>) -> Result<()> {
        let Answer { point, value, gradient } = answer;
        if board.dot(gradient, &self.sum)? < value.ratio(1, 2) {
            let drop = board.dot(gradient, point)? - value;
            self.count += 1;
            self.sum = board.sum(&self.sum, gradient)?;
            self.offset = board.combine(&[(value.int(1), &self.offset), (drop, gradient)])?;
        }
        Ok(())
    }

    fn point_at(&self, board: &mut Board<'_, S>, value: S) -> Result<Vector<S>> {
        let point = board.combine(&[(value.int(1), &self.offset), (value, &self.sum)])?;
        board.project(&point)
    }

    /// The least τ whose point lies in the unit ball.
    fn least_value(&self, board: &mut Board<'_, S>) -> Result<S> {
        let (square, lean) = (board.dot(&self.sum, &self.sum)?, board.dot(&self.sum, &self.offset)?);
        let room = Int(1) - board.dot(&self.offset, &self.offset)?;
        let root = (lean.squared() + room * &square).greater(lean.int(0)).sqrt();
        Ok(-(lean + root) / square)
    }
}

impl<S: Real> Player<S> for Collector<S> {
    fn queries(&mut self, board: &mut Board<'_, S>, answers: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
        let game = board.game();
        let gamma = game.shape().level_step();
        let levels = (self.levels).get_or_insert_with(|| Levels {
            count: 0,
            sum: board.origin(),
            offset: board.origin(),
        });
        let mut met_wall = false;
        for answer in answers {
            // A level has a slope of length 1.
            if (board.norm(&answer.gradient)? - Int(1)).abs() < gamma.ratio(1, MARGINS_IN_ONE) {
                levels.keep(board, answer)?;
            } else {
                met_wall = true;
            }
        }
        self.halvings += i32::from(met_wall);

        if levels.count >= game.rounds() {
            let value = levels.least_value(board)?;
            return Ok(vec![levels.point_at(board, value)?]);
        }
        // Here the known levels lie below the last one, so the answer is the first that is not known.
        let depth = Int(PROBE_DEPTH) / gamma.int(game.dim() as i64).sqrt();
        let start = levels.point_at(board, -(Int(game.rounds() as i64) * gamma + depth))?;
        let (room, length) = (room_around(board, &start)?, gamma.int(1).times_pow2(-self.halvings));
        let mut queries = vec![start.clone()];
        for _ in 1..game.queries() {
            queries.push(step_from(board, &start, &room, length.clone())?);
        }
        Ok(queries)
    }
}
