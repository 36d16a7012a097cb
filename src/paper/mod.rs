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
    let mut collection = spec::read_sources(sources(), &registry.vocabulary()?)?;
    collection.specs.iter_mut().for_each(|spec| spec.built_in = true);
    Ok(collection)
}

#[cfg(feature = "cli")]
pub(crate) fn built_in() -> Result<crate::report::BuiltIn> {
    crate::report::BuiltIn::new(sources(), illustrations::figures, Registry::paper())
        .map(|it| it.with_formal_text(formal::parts_of))
}

fn sources() -> impl Iterator<Item = Result<Arc<Source>>> {
    let (mut folders, mut files) = (vec![&SPECS], Vec::<&File<'_>>::new());
    while let Some(folder) = folders.pop() {
        files.extend(folder.files().filter(|file| file.path().extension().is_some_and(|it| it == "yaml")));
        folders.extend(folder.dirs());
    }
    files.sort_by_key(|file| file.path());
    files.into_iter().map(|file| Source::decode(format!("specs/{}", file.path().display()), file.contents()))
}
