//! The paper that a program carries, as far as a report needs to know it.

use std::collections::HashSet;
use std::sync::Arc;

use super::plots::Figure;
use crate::Result;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::input::Source;
use crate::spec::{FormalPart, Paper};

#[derive(Debug)]
pub(crate) struct BuiltIn {
    pub(super) paper: Paper,
    /// Its specs are known by what they say, so that a checkout's files are the paper's and an edited copy is not.
    pub(super) digests: HashSet<String>,
    /// Draws its illustrations from a seed.
    pub(super) illustrate: fn(u64) -> Vec<Figure>,
    /// Knows its functions, so that a stored spec can be read again to draw its witness.
    pub(super) audit: Audit,
}

impl BuiltIn {
    pub fn new(
        sources: impl Iterator<Item = Result<Arc<Source>>>,
        illustrate: fn(u64) -> Vec<Figure>,
        registry: Registry,
    ) -> Result<Self> {
        let audit = Audit::new(registry);
        let mut built_in = Self { paper: Paper::default(), digests: HashSet::new(), illustrate, audit };
        for source in sources {
            for document in source?.documents()? {
                match Paper::read(&document.root)? {
                    Some(paper) => built_in.paper = paper,
                    None => drop(built_in.digests.insert(document.root.digest())),
                }
            }
        }
        Ok(built_in)
    }

    /// `parts_of` gives the Coq text of a statement, by the statement's name.
    pub fn with_formal_text(mut self, parts_of: fn(&str) -> Vec<FormalPart>) -> Self {
        self.paper.formal.iter_mut().for_each(|(source, formal)| formal.parts = parts_of(source));
        self
    }
}
