//! Finding spec files and reading them as one set.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::{Spec, Vocabulary, compile};
use crate::input::{Place, Source};
use crate::{Error, Result};

/// The file itself, or every `.yaml` and `.yml` file under a folder that is not hidden, in order.
pub(crate) fn spec_files(path: &Path) -> Result<Vec<PathBuf>> {
    if !std::fs::metadata(path).map_err(Error::io(path))?.is_dir() {
        return Ok(vec![path.into()]);
    }
    let visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().filter_entry(visible) {
        let entry =
            entry.map_err(|error| Error::io(error.path().unwrap_or(path).to_path_buf())(error.into()))?;
        let extension = entry.path().extension().unwrap_or_default();
        if entry.file_type().is_file()
            && ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known))
        {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        return Err(Source::new(path.display().to_string(), "")
            .error("no specs found: the folder has no .yaml or .yml file"));
    }
    Ok(files)
}

/// Reads files and folders. A file that is named twice is read once.
pub(crate) fn read_paths(paths: &[impl AsRef<Path>], vocabulary: &Vocabulary) -> Result<Vec<Spec>> {
    let files = paths.iter().map(|path| spec_files(path.as_ref())).collect::<Result<Vec<_>>>()?.concat();
    let mut seen = HashSet::new();
    let distinct =
        files.iter().filter(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.to_path_buf())));
    read_sources(distinct.map(|file| Source::read(file, Source::SPEC_MIB)), vocabulary)
}

pub(crate) fn read_sources(
    sources: impl IntoIterator<Item = Result<Arc<Source>>>,
    vocabulary: &Vocabulary,
) -> Result<Vec<Spec>> {
    let mut specs = Vec::new();
    let mut places: HashMap<String, Place> = HashMap::new();
    for source in sources {
        let source = source?;
        let documents = source.documents()?;
        if documents.is_empty() {
            return Err(source.error("no specs found: the file is empty"));
        }
        for document in &documents {
            let spec = compile::spec(document, vocabulary)?;
            if let Some(first) = places.insert(spec.id().into(), spec.place.clone()) {
                let (id, file) = (spec.id(), &first.source.name);
                return Err(spec
                    .place
                    .error(format!("duplicate id `{id}`, first used at {file}:{}", first.line())));
            }
            specs.push(spec);
        }
    }
    Ok(specs)
}
