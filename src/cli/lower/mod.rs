//! Commands about the lower bound.

mod game;
mod params;
mod theorem;
mod wall;

use super::output::Output;
use crate::Result;
use crate::scalar::{Real, decimal};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Compute the constants of Theorem 1, and the least dimension that meets its hypotheses
    #[command(after_help = params::HELP)]
    Params(params::Arguments),
    /// Evaluate the wall and the shielded function on your own vectors and points
    #[command(after_help = wall::HELP)]
    Wall(wall::Arguments),
    /// Play the lower-bound game of Appendix A, with the theorem's own constants
    #[command(after_help = game::HELP)]
    Game(game::Arguments),
}

impl Command {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        match self {
            Self::Params(arguments) => arguments.run(output),
            Self::Wall(arguments) => arguments.run(output),
            Self::Game(arguments) => arguments.run(output),
        }
    }
}

/// Six significant digits, for text.
fn short<S: Real>(value: &S) -> String {
    decimal::format(&value.to_float(), Some(6))
}

/// One line for each label and its content.
fn labelled(rows: &[(&str, String)]) -> String {
    rows.iter().map(|(label, content)| format!("{label:<12}{content}\n")).collect()
}
