//! Which specs a command works on.

use std::path::PathBuf;

use crate::audit::Audit;
use crate::input::{Source, unknown};
use crate::spec::{self, Collection, Spec};
use crate::{Error, Result, paper};

#[derive(Debug, clap::Args)]
pub(super) struct Selection {
    /// Spec files, or folders of them [default: the paper's specs, which are built in]
    #[arg(value_name = "FILE|DIR")]
    pub paths: Vec<PathBuf>,
    /// Only specs whose id matches, with * and ?; a source such as "Lemma 2" works too. Repeatable
    #[arg(long, value_name = "GLOB")]
    pub only: Vec<String>,
}

impl Selection {
    pub fn specs(&self, audit: &Audit) -> Result<Vec<Spec>> {
        Ok(self.collection(audit)?.specs)
    }

    pub fn collection(&self, audit: &Audit) -> Result<Collection> {
        let Collection { mut specs, paper } = match self.paths.as_slice() {
            [] => paper::collection(&audit.registry)?,
            paths => spec::read_paths(paths, &audit.registry.vocabulary()?)?,
        };
        if let ([], [path, ..]) = (specs.as_slice(), self.paths.as_slice()) {
            return Err(Source::refusal(path, "no specs found: there is only a `paper` document"));
        }
        if let Some(pattern) =
            self.only.iter().find(|pattern| !specs.iter().any(|spec| spec.about.matches(pattern)))
        {
            let hint = unknown("id", pattern, specs.iter().map(Spec::id));
            return Err(Error::invalid(
                "--only",
                format!("`{pattern}`"),
                format!("matched by a spec; no specs found ({hint})"),
            ));
        }
        specs.retain(|spec| {
            self.only.is_empty() || self.only.iter().any(|pattern| spec.about.matches(pattern))
        });
        Ok(Collection { specs, paper })
    }
}
