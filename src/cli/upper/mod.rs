//! Commands about the upper bound.

mod minimize;
mod scaling;
mod trace;

use super::output::Output;
use crate::Result;

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Minimise a convex function, and count the rounds and queries that it takes
    #[command(after_help = minimize::help())]
    Minimize(minimize::Arguments),
    /// Measure how the three methods' depth and work grow with d and 1/ε
    #[command(after_help = scaling::HELP)]
    Scaling(scaling::Arguments),
}

impl Command {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        match self {
            Self::Minimize(arguments) => arguments.run(output),
            Self::Scaling(arguments) => arguments.run(output),
        }
    }
}
