//! Where an audit's specs come from.

use std::path::Path;

use include_dir::{Dir, File, include_dir};

use super::Audit;
use crate::Result;
use crate::input::Source;
use crate::spec::{self, Spec};

static PAPER: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/specs");

impl Audit {
    /// The paper's specs, which are built into the crate.
    pub fn paper_specs(&self) -> Result<Vec<Spec>> {
        let mut files = Vec::new();
        collect(&PAPER, &mut files);
        files.sort_by_key(|file| file.path());
        let sources = files
            .iter()
            .map(|file| Source::decode(format!("specs/{}", file.path().display()), file.contents()));
        let specs = spec::read_sources(sources, &self.registry.vocabulary()?)?;
        Ok(specs.into_iter().map(|spec| Spec { built_in: true, ..spec }).collect())
    }

    /// The specs in these files, and in the YAML and JSON spec files under these folders.
    pub fn read(&self, paths: &[impl AsRef<Path>]) -> Result<Vec<Spec>> {
        spec::read_paths(paths, &self.registry.vocabulary()?)
    }

    /// The specs in `text`. Errors call it `name`.
    pub fn parse(&self, name: &str, text: &str) -> Result<Vec<Spec>> {
        spec::read_sources([Ok(Source::new(name, text))], &self.registry.vocabulary()?)
    }
}

fn collect(folder: &'static Dir<'_>, files: &mut Vec<&'static File<'static>>) {
    files.extend(
        folder.files().filter(|file| file.path().extension().is_some_and(|extension| extension == "yaml")),
    );
    folder.dirs().for_each(|inner| collect(inner, files));
}
