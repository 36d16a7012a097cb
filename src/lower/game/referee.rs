//! Runs the rounds, checks the win condition and replays the transcript.

use super::{Answer, Board, Game, Outcome, Round, Vector, Watcher};
use crate::error::check_memory;
use crate::lower::space::{Element, Geometry};
use crate::lower::{Player, Split, Subgradient, largest_magnitude};
use crate::scalar::{Int, Real};
use crate::{Error, Result};

/// Two computations of one quantity may differ by this many times a split's noise.
const ROUNDING_MARGIN: i64 = 16;

/// An answered query, kept for the later frames and the replay.
struct Answered<S> {
    round: usize,
    point: Element<S>,
    value: S,
    gradient: Element<S>,
    /// ‖z‖, the distance to the span that was revealed when the query was made.
    distance: S,
    noise: S,
}

struct Referee<'a, S> {
    board: Board<'a, S>,
    outcome: Outcome<S>,
    /// Empty against a fixed function, which needs no replay.
    transcript: Vec<Answered<S>>,
    transcript_scalars: f64,
}

/// With no `player`, the queries come from one who is told B's vectors.
pub(super) fn play<S: Real>(
    game: &Game<S>,
    geometry: Box<dyn Geometry<S>>,
    mut player: Option<&mut dyn Player<S>>,
    watcher: Watcher<S>,
) -> Result<Outcome<S>> {
    let zero = || S::zero(game.shape.precision());
    let outcome = Outcome {
        rounds: Vec::new(),
        minimum: game.shape.minimum(game.rounds).0,
        cone_threshold: game.shape.cone_threshold().clone(),
        drift: [zero(), zero()],
    };
    let board = Board::new(game, geometry);
    let mut referee = Referee { board, outcome, transcript: Vec::new(), transcript_scalars: 0.0 };
    let mut answers = Vec::new();
    for round in 0..game.rounds {
        referee.board.round = round + 1;
        let chosen =
            player.as_mut().map(|player| player.queries(&mut referee.board, &answers)).transpose()?;
        answers.clear();
        if round == 0 || !game.fixed {
            referee.board.geometry.draw(round)?;
            referee.test_earlier_queries(round);
        }
        let queries = chosen.unwrap_or_else(|| referee.informed_queries());
        if !(1..=game.queries).contains(&queries.len()) {
            let name = format!("the number of queries in round {}", round + 1);
            return Err(Error::invalid(name, queries.len(), format!("from 1 to {}", game.queries)));
        }
        referee.outcome.rounds.push(Round::new(zero()));
        for query in queries {
            answers.push(referee.answer(query, round)?);
        }
        let record = &referee.outcome.rounds[round];
        referee.board.geometry.end_round(record.leaks > 0 || player.is_none())?;
        if watcher(record).is_break() {
            break;
        }
    }
    referee.replay();
    Ok(referee.outcome)
}

impl<S: Real> Referee<'_, S> {
    /// x* and v_N of the function that is about to answer.
    fn informed_queries(&mut self) -> Vec<Vector<S>> {
        let game = self.board.game();
        let one = || S::one(game.shape.precision());
        let origin = self.board.geometry.combine(&[]);
        let split = self.board.geometry.split(&origin);
        let slopes =
            [Subgradient::of_optimum(game.rounds, one()), Subgradient::of_vector(game.rounds - 1, one())];
        (slopes.iter().take(game.queries))
            .map(|slope| {
                let point = self.board.geometry.assemble(&origin, &split, slope);
                self.board.wrap(point)
            })
            .collect()
    }

    fn answer(&mut self, query: Vector<S>, round: usize) -> Result<Answer<S>> {
        let (game, point) = (self.board.game(), self.board.open(&query)?.clone());
        let split = self.board.geometry.split(&point);
        let record = &mut self.outcome.rounds[round];
        if !is_in_ball(&split) {
            let name = format!("the length of query {} in round {}", record.gaps.len() + 1, round + 1);
            return Err(Error::invalid(name, split.norm.to_f64(), "at most 1: queries lie in the unit ball"));
        }
        let piece = game.shape.shielded(&split);
        let gradient = self.board.geometry.assemble(&point, &split, &piece.slope);
        let (distance, value) = (split.distance_from_first(round), piece.value);

        record.gaps.push(value.clone() - &self.outcome.minimum.upper);
        // A short query may be the difference of long vectors, and carry their rounding error.
        let noise = split.noise.greater(Int(ROUNDING_MARGIN) * value.epsilon());
        record.in_span += usize::from(distance <= noise);
        record.wall_answers += usize::from(piece.is_wall);
        record.leaks += usize::from(piece.slope.pins.last().is_some_and(|pin| pin.index > round));
        let reach = largest_magnitude(&split.along[round..], value.int(0));
        note_correlation(record, reach, &distance, &noise);

        let answer =
            Answer { point: query, value: value.clone(), gradient: self.board.wrap(gradient.clone()) };
        if !game.fixed {
            // The answer shares both vectors until the next round, which halves their share of storage.
            self.transcript_scalars += 2.0 * (point.share_of_storage() + gradient.share_of_storage());
            check_memory(
                "the transcript",
                self.transcript_scalars * game.shape.precision().bytes_per_scalar(),
            )?;
            self.transcript.push(Answered { round, point, value, gradient, distance, noise });
        }
        Ok(answer)
    }

    /// The win condition also sets each query against the frames of all later rounds.
    fn test_earlier_queries(&mut self, kept: usize) {
        for entry in self.transcript.iter().filter(|entry| entry.distance > entry.noise) {
            let reach = self.board.geometry.reach(&entry.point, kept);
            note_correlation(&mut self.outcome.rounds[entry.round], reach, &entry.distance, &entry.noise);
        }
    }

    fn replay(&mut self) {
        let (shape, geometry) = (&self.board.game().shape, &mut self.board.geometry);
        let one = S::one(shape.precision());
        if !self.transcript.is_empty() {
            self.outcome.rounds.iter_mut().for_each(|round| round.gaps.clear());
        }
        for entry in self.transcript.drain(..) {
            let split = geometry.split(&entry.point);
            let piece = shape.shielded(&split);
            let gradient = geometry.assemble(&entry.point, &split, &piece.slope);
            let change = geometry.combine(&[(one.int(1), &gradient), (one.int(-1), &entry.gradient)]);
            let drift = [(entry.value - &piece.value).abs(), geometry.dot(&change, &change).abs().sqrt()];

            // Near a kink the subgradient magnifies an error in x by its scale.
            let margin = Int(ROUNDING_MARGIN) * shape.lipschitz();
            let error = (split.noise + one.epsilon()) * margin;
            let agrees = drift[0] <= error && drift[1] <= error * (piece.slope.scale + Int(1));
            let record = &mut self.outcome.rounds[entry.round];
            record.inconsistent += usize::from(!agrees);
            record.gaps.push(piece.value - &self.outcome.minimum.upper);
            for (most, drift) in self.outcome.drift.iter_mut().zip(drift) {
                most.raise_to(&drift);
            }
        }
    }
}

fn is_in_ball<S: Real>(split: &Split<S>) -> bool {
    let norm = &split.norm;
    norm.is_finite() && *norm <= Int(1) + Int(ROUNDING_MARGIN) * &split.noise
}

/// An inner product at rounding level counts as 0, or noise would decide the game.
fn note_correlation<S: Real>(record: &mut Round<S>, reach: S, distance: &S, noise: &S) {
    if reach > *noise {
        record.correlation.raise_to(&(reach / distance));
    }
}
