//! This paper, as values that are handed to the engine: its specs and its `paper` document, its
//! experiments and functions, and its illustrations.

pub(crate) mod experiments;
#[cfg(feature = "cli")]
pub(crate) mod formal;
mod functions;
#[cfg(feature = "cli")]
mod illustrations;

use std::sync::Arc;

use include_dir::{Dir, File, include_dir};

use crate::Result;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::input::Source;
use crate::spec::{self, Collection, Spec};

static SPECS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/specs");

impl Registry {
    /// The experiments and functions of the paper.
    pub fn paper() -> Self {
        functions::register(experiments::register(Self::empty()))
    }
}

impl Audit {
    /// The paper's specs, which are built into the crate.
    pub fn paper_specs(&self) -> Result<Vec<Spec>> {
        Ok(collection(&self.registry)?.specs)
    }
}

pub(crate) fn collection(registry: &Registry) -> Result<Collection> {
    let mut collection = spec::read_sources(files().into_iter().map(source), &registry.vocabulary()?)?;
    collection.specs.iter_mut().for_each(|spec| spec.built_in = true);
    Ok(collection)
}

#[cfg(feature = "cli")]
pub(crate) fn built_in() -> Result<crate::report::BuiltIn> {
    read_built_in(files())
}

/// As much of the paper as a report on `collection` needs. Reading it all takes longer than a small
/// audit does, and specs with neither a `paper` document nor an id of the paper's need none of it.
#[cfg(feature = "cli")]
pub(crate) fn built_in_for(collection: &Collection) -> Result<crate::report::BuiltIn> {
    let files = files();
    // Each spec's file is named after its id.
    let ids: std::collections::HashSet<_> =
        files.iter().filter_map(|file| file.path().file_stem()?.to_str()).collect();
    let is_needed = collection.paper.is_some() || collection.specs.iter().any(|spec| ids.contains(spec.id()));
    read_built_in(if is_needed { files } else { Vec::new() })
}

#[cfg(feature = "cli")]
fn read_built_in(files: Vec<&'static File<'static>>) -> Result<crate::report::BuiltIn> {
    crate::report::BuiltIn::new(files.into_iter().map(source), illustrations::figures, Registry::paper())
        .map(|it| it.with_formal_text(formal::parts_of))
}

fn files() -> Vec<&'static File<'static>> {
    let (mut folders, mut files) = (vec![&SPECS], Vec::<&File<'_>>::new());
    while let Some(folder) = folders.pop() {
        files.extend(folder.files().filter(|file| file.path().extension().is_some_and(|it| it == "yaml")));
        folders.extend(folder.dirs());
    }
    files.sort_by_key(|file| file.path());
    files
}

fn source(file: &File<'_>) -> Result<Arc<Source>> {
    Source::decode(format!("specs/{}", file.path().display()), file.contents())
}
