//! Commands about the lower bound.

use super::output::Output;
use crate::Result;

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {}

impl Command {
    pub(super) fn run(self, _output: &Output) -> Result<()> {
        match self {}
    }
}
