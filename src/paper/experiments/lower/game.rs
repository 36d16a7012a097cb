//! One game of Appendix A.

use std::ops::ControlFlow;

use super::{read_shape, with_shape};
use crate::Result;
use crate::experiments::{Experiment, Trial};
use crate::lower::{Game, Space, Strategy, cap};
use crate::scalar::Real;
use crate::spec::Signature;

pub(super) struct PlayGame;

impl Experiment for PlayGame {
    fn signature(&self) -> Signature {
        let sizes = Signature::new("game", "One game between a player and the shielded function")
            .count("dim", "d")
            .count("rounds", "N, less than d")
            .count("queries", "the most queries that the player makes in a round");
        with_shape(sizes)
            .choice("player", &Strategy::NAMES, "player A")
            .choice(
                "form",
                &["resampling", "fixed"],
                "whether B draws the hidden vectors again in each round",
            )
            .or("resampling")
            .choice("function", &["shielded", "nemirovski"], "with the wall, or without")
            .or("shielded")
            .choice(
                "law",
                &["uniform", "signs"],
                "of the hidden vectors: the paper's, or that of the proof in Coq",
            )
            .or("uniform")
            .choice("space", &Space::NAMES, "by default dense if the queries can span R^d, and else lazy")
            .optional()
            .count("played", "stops the game after this many rounds")
            .optional()
            .measures("b_wins", "1 if the win condition holds with ≤")
            .measures("b_wins_strictly", "1 if it holds with <, as printed")
            .measures("correlation", "the largest |v·x| / ‖z‖ that the win condition compares with κ")
            .measures("cone_tail", "the exact chance that one such ratio of the first round reaches κ")
            .measures("inconsistent", "answers that the final function does not give")
            .measures("value_drift", "the most that an answer's value differs from the final function's")
            .measures("gradient_drift", "the most that its subgradient does")
            .measures("leaks", "answers in round t that reveal a vector later than v_t")
            .measures("wall_answers", "answers that came from the wall")
            .measures("min_gap", "the least f(x) − f* of any query")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (shape, dim, rounds) = (read_shape(trial)?, trial.count("dim")?, trial.size("rounds")?);
        let shape = if trial.choice("function")? == "shielded" { shape } else { shape.without_wall() };
        let mut game = Game::new(shape, dim, rounds, trial.size("queries")?)?;
        if trial.choice("form")? == "fixed" {
            game = game.with_fixed_function();
        }
        if trial.choice("law")? == "signs" {
            game = game.with_sign_law();
        }
        if trial.has("space") {
            game = game.in_space(Space::named(trial.choice("space")?)?);
        }
        let strategy = Strategy::named(trial.choice("player")?)?;
        let mut left = if trial.has("played") { trial.size("played")? } else { rounds };
        let outcome = game.watch(strategy, trial.stream(), &mut |_| {
            left = left.saturating_sub(1);
            if left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;

        trial.record_event("b_wins", outcome.b_wins());
        trial.record_event("b_wins_strictly", outcome.b_wins_strictly());
        trial.record("correlation", outcome.correlation());
        trial.record_count("inconsistent", outcome.total(|round| round.inconsistent) as u64);
        trial.record_count("leaks", outcome.leaks() as u64);
        trial.record_count("wall_answers", outcome.total(|round| round.wall_answers) as u64);
        trial.record("min_gap", outcome.min_gap());
        let [value_drift, gradient_drift] = outcome.drift;
        trial.record("value_drift", value_drift);
        trial.record("gradient_drift", gradient_drift);
        if trial.wants("cone_tail") {
            trial.record("cone_tail", cap::tail(dim, game.shape().cone_threshold())?);
        }
        Ok(())
    }
}
