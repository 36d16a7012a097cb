//! `shieldwall export`.

use super::output::Output;
use crate::Result;
use crate::experiments::Registry;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {}

impl Arguments {
    pub fn run(self, _registry: &Registry, _output: &Output) -> Result<bool> {
        Err(crate::Error::invalid("the export format", "missing", "given"))
    }
}
