//! Players that know how the function is built.
//!
//! With v₁, …, v_(t−1) known, the *frontier* is −Σ ((t − i)γ + margin) vᵢ. It puts every known level
//! just below level t, so the answer there is v_t, and its value −tγ is the best that they allow.

use super::Player;
use crate::Result;
use crate::lower::{Answer, Board, Vector};
use crate::scalar::{Int, Real};

/// The margin is about 10⁻⁹: far above rounding, and the same at every precision.
pub(super) const MARGINS_IN_ONE: i64 = 1 << 30;
/// Probes start this many standard deviations 1/√d deeper, or a known level would answer most of them.
pub(super) const PROBE_DEPTH: i64 = 8;

pub(super) struct Frontier<S> {
    probes: bool,
    /// Σ vᵢ and Σ (t − i) vᵢ over the known vectors.
    sums: Option<[Vector<S>; 2]>,
    probes_made: usize,
}

impl<S: Real> Frontier<S> {
    pub fn alone() -> Self {
        Self { probes: false, sums: None, probes_made: 0 }
    }

    pub fn with_probes() -> Self {
        Self { probes: true, ..Self::alone() }
    }

    /// The lengths cycle through values below, at and above δ.
    fn probe(&mut self, board: &mut Board<'_, S>, start: &Vector<S>, room: &S) -> Result<Vector<S>> {
        let delta = board.game().shape().inner_radius();
        let length = match self.probes_made % 6 {
            0 | 3 => delta.int(2),
            1 => delta.clone(),
            2 => delta / Int(8),
            4 => delta * Int(2),
            _ => delta / Int(2),
        };
        self.probes_made += 1;
        step_from(board, start, room, length)
    }
}

/// 1 − ‖`start`‖². It is 0 on the sphere, where the root of a rounding error would become a step.
pub(super) fn room_around<S: Real>(board: &mut Board<'_, S>, start: &Vector<S>) -> Result<S> {
    let room = Int(1) - board.dot(start, start)?;
    Ok(if room > room.ratio(1, MARGINS_IN_ONE) { room } else { room.int(0) })
}

/// `start` plus a random step of this `length`, which stops at the sphere.
pub(super) fn step_from<S: Real>(
    board: &mut Board<'_, S>,
    start: &Vector<S>,
    room: &S,
    length: S,
) -> Result<Vector<S>> {
    let direction = board.fresh_direction()?;
    let lean = board.dot(start, &direction)?;
    let to_sphere = (lean.squared() + room).sqrt() - lean;
    board.combine(&[(room.int(1), start), (length.lesser(to_sphere), &direction)])
}

impl<S: Real> Player<S> for Frontier<S> {
    fn queries(&mut self, board: &mut Board<'_, S>, answers: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
        let game = board.game();
        let gamma = game.shape().level_step();
        let margin = gamma.ratio(1, MARGINS_IN_ONE);
        let [mut sum, mut ramp] = self.sums.take().unwrap_or_else(|| [board.origin(), board.origin()]);
        if let Some(Answer { point, gradient, .. }) = answers.first() {
            // Outside the hypotheses the wall or a known level may answer. A new vector is a unit
            // vector orthogonal to the frontier.
            let is_unit = (board.norm(gradient)? - Int(1)).abs() < margin;
            if is_unit && board.dot(gradient, point)?.abs() < &margin / Int(256) {
                sum = board.sum(&sum, gradient)?;
                ramp = board.sum(&ramp, &sum)?;
            }
        }
        let frontier = |board: &mut Board<'_, S>, margin: &S| {
            let point = board.combine(&[(Int(-1) * gamma, &ramp), (Int(-1) * margin, &sum)])?;
            board.project(&point)
        };
        let mut queries = vec![frontier(board, &margin)?];
        if self.probes {
            let start = frontier(board, &(Int(PROBE_DEPTH) / gamma.int(game.dim() as i64).sqrt()))?;
            let room = room_around(board, &start)?;
            for _ in 1..game.queries() {
                queries.push(self.probe(board, &start, &room)?);
            }
        }
        self.sums = Some([sum, ramp]);
        Ok(queries)
    }
}
