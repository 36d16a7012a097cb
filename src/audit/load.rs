//! Where an audit's specs come from.

use std::path::Path;

use super::Audit;
use crate::Result;
use crate::input::Source;
use crate::spec::{self, Spec};

impl Audit {
    /// The specs in these files, and in the YAML and JSON spec files under these folders.
    pub fn read(&self, paths: &[impl AsRef<Path>]) -> Result<Vec<Spec>> {
        Ok(spec::read_paths(paths, &self.registry.vocabulary()?)?.specs)
    }

    /// The specs in `text`. Errors call it `name`.
    pub fn parse(&self, name: &str, text: &str) -> Result<Vec<Spec>> {
        Ok(spec::read_sources([Ok(Source::new(name, text))], &self.registry.vocabulary()?)?.specs)
    }
}
