//! `shieldwall game`.

use std::ops::ControlFlow;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;

use super::theorem::{Constants, Theorem, hypotheses};
use super::{labelled, short};
use crate::Result;
use crate::cli::arguments::{self, DEFAULT_SEED};
use crate::cli::output::Output;
use crate::lower::{Game, Outcome, Round, Space, Strategy};
use crate::random::Stream;
use crate::scalar::{Precision, Real, with_scalar};

pub(super) const HELP: &str = "Players: `subgradient` and `frontier` make one query a round. `probe` adds random \
    steps to the frontier, `smoothing` is accelerated randomized smoothing, and `random` ignores the answers. \
    `collector` keeps every vector that leaks, and queries the minimiser once it has them all. \
    `informed` is told the hidden vectors, to show that B can lose.\n\n\
    A leak is an answer in round t that reveals a vector later than v_t.\n\n\
    Example: shieldwall game --dim 3e11 --rounds 1000 --queries 30 --fixed --player collector --no-wall";
/// The text groups rounds so that it has at most this many rows.
const MOST_ROWS: usize = 20;

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    #[command(flatten)]
    theorem: Theorem,
    /// Player A
    #[arg(long, value_name = "NAME", default_value = "probe")]
    #[arg(value_parser = PossibleValuesParser::new(Strategy::NAMES).try_map(|name| Strategy::named(&name)))]
    player: Strategy,
    /// All d coordinates, or only those in play [default: dense if the queries can span the space]
    #[arg(long, value_parser = PossibleValuesParser::new(Space::NAMES).try_map(|name| Space::named(&name)))]
    space: Option<Space>,
    /// Play one function throughout, as in Theorem 1, and do not resample
    #[arg(long)]
    fixed: bool,
    /// Draw the hidden vectors from random signs, as the proof in Coq does. This needs the dense space
    #[arg(long)]
    signs: bool,
    /// Leave the wall out, and keep γ
    #[arg(long)]
    no_wall: bool,
    /// Fixes every random draw
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED, value_parser = arguments::count)]
    seed: u64,
}

#[derive(Serialize)]
struct Document {
    #[serde(flatten)]
    constants: Constants,
    player: &'static str,
    space: &'static str,
    law: &'static str,
    b_wins: bool,
    b_wins_strictly: bool,
    consistent: bool,
    leaks: usize,
    min_gap: String,
    rounds: Vec<Summary>,
}

#[derive(Serialize)]
struct Summary {
    queries: usize,
    min_gap: String,
    correlation: String,
    wall_answers: usize,
    leaks: usize,
    inconsistent: usize,
}

impl Arguments {
    pub(super) fn run(&self, output: &Output) -> Result<()> {
        with_scalar!(self.theorem.precision, run(self, output))
    }
}

fn run<S: Real>(arguments: &Arguments, output: &Output) -> Result<()> {
    let theorem = &arguments.theorem;
    let parameters = theorem.parameters::<S>()?;
    let (constants, hypotheses) = (Constants::new(&parameters)?, hypotheses(&parameters)?);
    let shape = parameters.shape().clone();
    // A greater Q still enters C, and only players that make one query a round can be given it.
    let queries = theorem.queries.at::<f64>(Precision::F64) as usize;
    let shape = if arguments.no_wall { shape.without_wall() } else { shape };
    let game = Game::new(shape, theorem.dim, theorem.rounds, queries)?;
    let game = if arguments.signs { game.with_sign_law() } else { game };
    let space = arguments.space.unwrap_or(game.space_for(arguments.player));
    let game = if arguments.fixed { game.with_fixed_function() } else { game }.in_space(space);

    let bar = output.progress(Some(theorem.rounds as u64), "rounds");
    let outcome = game.watch(arguments.player, &mut Stream::new(arguments.seed, "game", 0), &mut |_| {
        bar.inc(1);
        ControlFlow::Continue(())
    })?;
    drop(bar);

    let document = Document {
        constants,
        player: arguments.player.name(),
        space: space.name(),
        law: if arguments.signs { "signs" } else { "uniform" },
        b_wins: outcome.b_wins(),
        b_wins_strictly: outcome.b_wins_strictly(),
        consistent: outcome.is_consistent(),
        leaks: outcome.leaks(),
        min_gap: outcome.min_gap().to_decimal(),
        rounds: outcome.rounds().iter().map(summary).collect(),
    };
    output.emit(&document, || {
        let form = if arguments.fixed { "one fixed function" } else { "resampling" };
        let wall = if arguments.no_wall { "no wall" } else { "with the wall" };
        let law = if arguments.signs { ", random signs" } else { "" };
        let rules = format!("{form}{law}, {wall}, player {}, {} space", document.player, document.space);
        let head = [vec![("setting", theorem.describe()), ("game", rules)], hypotheses].concat();
        let table = table(outcome.rounds(), game.shape().cone_threshold());
        format!("{}\n{table}\n{}", labelled(&head), verdict(&outcome, &parameters.gap_bound()))
    })
}

fn summary<S: Real>(round: &Round<S>) -> Summary {
    Summary {
        queries: round.gaps.len(),
        min_gap: round.min_gap().to_decimal(),
        correlation: round.correlation.to_decimal(),
        wall_answers: round.wall_answers,
        leaks: round.leaks,
        inconsistent: round.inconsistent,
    }
}

fn table<S: Real>(rounds: &[Round<S>], kappa: &S) -> String {
    let line = |[rounds, queries, gap, correlation, wall, leaks]: [&str; 6]| {
        format!("{rounds:<15} {queries:>8} {gap:>12} {correlation:>14} {wall:>13} {leaks:>6}\n")
    };
    let mut text = line(["rounds", "queries", "least gap", "correlation/κ", "wall answers", "leaks"]);
    let size = rounds.len().div_ceil(MOST_ROWS);
    for (index, group) in rounds.chunks(size).enumerate() {
        let (first, last) = (index * size + 1, index * size + group.len());
        let total = |count: fn(&Round<S>) -> usize| group.iter().map(count).sum::<usize>().to_string();
        let gap = group.iter().map(Round::min_gap).fold(group[0].min_gap(), S::lesser);
        let correlation = group.iter().map(|round| round.correlation.clone()).fold(kappa.int(0), S::greater);
        text += &line([
            &if first == last { first.to_string() } else { format!("{first}–{last}") },
            &total(|round| round.gaps.len()),
            &short(&gap),
            &format!("{:.3}", (correlation / kappa).to_f64()),
            &total(|round| round.wall_answers),
            &total(|round| round.leaks),
        ]);
    }
    text
}

fn verdict<S: Real>(outcome: &Outcome<S>, bound: &S) -> String {
    let wins = match (outcome.b_wins(), outcome.b_wins_strictly()) {
        (true, true) => "yes",
        (true, false) => "yes, but not with the printed strict inequality: a query lay in the revealed span",
        (false, _) => "no",
    };
    let consistent = match outcome.total(|round| round.inconsistent) {
        0 => "yes".into(),
        count => format!("no: the final function differs at {count} of the queries"),
    };
    let (gap, side) = (outcome.min_gap(), if outcome.min_gap() >= *bound { "at least" } else { "below" });
    labelled(&[
        ("B wins", wins.into()),
        ("consistent", consistent),
        ("leaks", outcome.leaks().to_string()),
        ("least gap", format!("{}, {side} the bound 1/(4√N) = {}", short(&gap), short(bound))),
    ])
}
