//! The lower-bound game, round by round: the gap, and what leaks with and without the wall.

use crate::lower::{Cone, Game, Parameters, Strategy};
use crate::random::Stream;
use crate::report::plots::Figure;
use crate::report::plots::axis::Scale::{Linear, Log};
use crate::report::plots::chart::{
    BLUE, Chart, GREEN, INK, RED,
    Shape::{Dashes, Line},
};
use crate::scalar::Real;

const FAILURE_PROBABILITY: f64 = 0.1;

pub(super) fn gaps(seed: u64) -> Figure {
    const DIM: u64 = 1_000_000_000;
    const ROUNDS: usize = 100;
    const QUERIES: usize = 10;
    Figure::new("The game’s gap by round", || {
        let parameters =
            Parameters::new(DIM, ROUNDS as u64, QUERIES as f64, FAILURE_PROBABILITY, Cone::Appendix)?;
        let game = Game::new(parameters.shape().clone(), DIM, ROUNDS, QUERIES)?;
        let bound = parameters.gap_bound();
        let mut chart = Chart::new((Linear, "round"), (Log, "least f(x) − f* in the round"));
        let mut least = f64::INFINITY;
        let players = [
            ("smoothing", Strategy::Smoothing, Line),
            ("subgradient", Strategy::Subgradient, Line),
            ("frontier", Strategy::Frontier, Dashes),
        ];
        for ((name, strategy, shape), colour) in players.into_iter().zip([GREEN, RED, BLUE]) {
            let outcome = game.play_strategy(strategy, &mut Stream::new(seed, "plot of gaps", 0))?;
            least = least.lesser(outcome.min_gap());
            chart.add(shape, colour, name, by_round(outcome.rounds().iter().map(|round| round.min_gap())));
        }
        chart.add(Dashes, INK, r"$1/(4\sqrt N)$", [(1.0, bound), (ROUNDS as f64, bound)]);
        let caption = format!(
            "The resampling game with the theorem's constants, at $d = 10^{{{}}}$, $N = {ROUNDS}$ and $Q = {QUERIES}$. The \
             least gap of any player's query was {least:.4}, and Theorem 1 promises at least {bound}.",
            DIM.ilog10()
        );
        Ok((chart, caption))
    })
}

pub(super) fn leaks(seed: u64) -> Figure {
    const DIM: u64 = 300_000_000_000;
    const ROUNDS: usize = 1000;
    const QUERIES: usize = 30;
    Figure::new("Leaks with and without the wall", || {
        let parameters =
            Parameters::new(DIM, ROUNDS as u64, QUERIES as f64, FAILURE_PROBABILITY, Cone::Appendix)?;
        let play = |shape| {
            let game = Game::new(shape, DIM, ROUNDS, QUERIES)?.with_fixed_function();
            game.play_strategy(Strategy::Probe, &mut Stream::new(seed, "plot of leaks", 0))
        };
        let shape = parameters.shape();
        let (bare, shielded) = rayon::join(|| play(shape.clone().without_wall()), || play(shape.clone()));
        let (bare, shielded) = (bare?, shielded?);
        let mut chart = Chart::new((Linear, "round"), (Linear, "leaks so far"));
        for (outcome, colour, label) in [(&bare, RED, "without the wall"), (&shielded, BLUE, "with the wall")]
        {
            let so_far = outcome.rounds().iter().scan(0, |sum, round| {
                *sum += round.leaks;
                Some(*sum as f64)
            });
            chart.add(Line, colour, label, by_round(so_far));
        }
        let caption = format!(
            "An answer in round $t$ leaks if it reveals a vector later than $v_t$. The `probe` player drew {} leaks without \
             the wall and {} with it, on a fixed function with $d = {} \\cdot 10^{{11}}$, $N = {ROUNDS}$ and $Q = {QUERIES}$.",
            bare.leaks(),
            shielded.leaks(),
            DIM / 10_u64.pow(11)
        );
        Ok((chart, caption))
    })
}

fn by_round(values: impl Iterator<Item = f64>) -> impl Iterator<Item = (f64, f64)> {
    (1..).map(f64::from).zip(values)
}
