//! Which specs a command works on.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::audit::Audit;
use crate::input::{Source, unknown};
use crate::spec::{Collection, Spec};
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
        self.collection_with(audit, &[])
    }

    /// With `texts` as further spec files.
    pub fn collection_with(&self, audit: &Audit, texts: &[Arc<Source>]) -> Result<Collection> {
        let first = self.paths.first().map(PathBuf::as_path).or(texts.first().map(|it| Path::new(&it.name)));
        let Collection { mut specs, paper } = match first {
            None => paper::collection(&audit.registry)?,
            Some(_) => Collection::read(&self.paths, texts, &audit.registry.vocabulary()?)?,
        };
        if let ([], Some(path)) = (specs.as_slice(), first) {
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
