//! Finding spec files and reading them as one set.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::{Paper, Spec, Vocabulary, compile};
use crate::input::{Document, Node, Place, Source};
use crate::{Error, Result};

/// Specs that were read together, and the paper that they are about.
#[derive(Debug, Default)]
pub(crate) struct Collection {
    pub specs: Vec<Spec>,
    pub paper: Option<Paper>,
}

/// The document that a spec was read from.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    pub text: String,
    /// A hash of what was parsed, which is all that the spec depends on.
    pub digest: String,
    pub root: Option<Node>,
}

impl Origin {
    fn of(document: &Document) -> Self {
        let text = document.place.text().trim_start_matches('\n').trim_end().into();
        Self { text, digest: document.root.digest(), root: Some(document.root.clone()) }
    }
}

/// The file itself, or every spec file under a folder that is not hidden, in order.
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
        if entry.file_type().is_file() && is_spec_file(entry.path())? {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        let cause = "no specs found: the folder has no .yaml or .yml file, and no .json file with a `claim`";
        return Err(Source::refusal(path, cause));
    }
    Ok(files)
}

/// Schemas, reports and data are JSON too, so a `.json` file is told by its outermost keys.
fn is_spec_file(path: &Path) -> Result<bool> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    if extension != "json" {
        return Ok(extension == "yaml" || extension == "yml");
    }
    let mut head = Vec::new();
    let read = |file: File| file.take(Source::SPEC_MIB << 20).read_to_end(&mut head);
    File::open(path).and_then(read).map_err(Error::io(path))?;
    let keys = outer_keys(&head);
    let has = |name: &str| keys.contains(name);
    let is_near_claim = |key: &String| strsim::damerau_levenshtein(&key.to_lowercase(), "claim") <= 1;
    let is_paper = has("paper") && keys.iter().all(|key| key == "paper" || key == "$schema");
    Ok(is_paper
        || has("forall")
        || has("claim")
        || (has("id") && (has("run") || keys.iter().any(is_near_claim))))
}

/// The keys of the outermost objects. The text need not be whole or valid, so that a spec with a
/// mistake in it is still known for a spec, and refused.
fn outer_keys(json: &[u8]) -> HashSet<String> {
    // Without its zero bytes, the ASCII of UTF-16 reads as it does in UTF-8.
    let mut bytes = json.iter().copied().filter(|byte| *byte != 0);
    let (mut keys, mut depth, mut word) = (HashSet::new(), 0, String::new());
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' | b'\'' => {
                let mut escaped = false;
                let is_inside = |next: &u8| {
                    let was_escaped = escaped;
                    escaped = !was_escaped && *next == b'\\';
                    *next != b'\n' && (was_escaped || *next != byte)
                };
                word = bytes.by_ref().take_while(is_inside).map(char::from).collect();
            }
            b':' if depth == 1 => drop(keys.insert(std::mem::take(&mut word))),
            b'{' | b'}' | b',' => {
                depth += i64::from(byte == b'{') - i64::from(byte == b'}');
                word.clear();
            }
            _ if byte.is_ascii_alphabetic() => word.push(byte.into()),
            _ => {}
        }
    }
    keys
}

impl Collection {
    /// Reads files and folders, and then `texts`. A file that is named twice is read once.
    pub(crate) fn read(
        paths: &[impl AsRef<Path>],
        texts: &[Arc<Source>],
        vocabulary: &Vocabulary,
    ) -> Result<Self> {
        let files = paths.iter().map(|path| spec_files(path.as_ref())).collect::<Result<Vec<_>>>()?.concat();
        let mut seen = HashSet::new();
        let distinct = files
            .iter()
            .filter(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.to_path_buf())));
        let sources = distinct.map(|file| Source::read(file, Source::SPEC_MIB));
        read_sources(sources.chain(texts.iter().cloned().map(Ok)), vocabulary)
    }
}

pub(crate) fn read_paths(paths: &[impl AsRef<Path>], vocabulary: &Vocabulary) -> Result<Collection> {
    Collection::read(paths, &[], vocabulary)
}

pub(crate) fn read_sources(
    sources: impl IntoIterator<Item = Result<Arc<Source>>>,
    vocabulary: &Vocabulary,
) -> Result<Collection> {
    let mut collection = Collection::default();
    // Where each id was first used. The paper's document goes by none.
    let mut places: HashMap<Option<String>, Place> = HashMap::new();
    for source in sources {
        let source = source?;
        let documents = source.documents()?;
        if documents.is_empty() {
            return Err(source.error("no specs found: the file is empty"));
        }
        for document in &documents {
            let (id, place) = if let Some(paper) = Paper::read(&document.root)? {
                collection.paper = Some(paper);
                (None, document.root.place.clone())
            } else {
                let spec =
                    Spec { origin: Origin::of(document), ..compile::spec(&document.root, vocabulary)? };
                let entry = (Some(spec.id().to_owned()), spec.place.clone());
                collection.specs.push(spec);
                entry
            };
            if let Some(first) = places.insert(id.clone(), place.clone()) {
                let what = id.map_or("`paper` document".into(), |id| format!("id `{id}`"));
                let file = &first.source.name;
                return Err(place.error(format!("duplicate {what}, first used at {file}:{}", first.line())));
            }
        }
    }
    Ok(collection)
}
