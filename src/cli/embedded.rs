//! The audit for a program that is not a command line, such as the Python package.

use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::selection::Selection;
use crate::audit::Audit;
use crate::input::Source;
use crate::report::{Batch, Summary, json};
use crate::{Error, Result, paper};

/// What `shieldwall audit --format json` prints.
///
/// The specs are those under `paths` and in `texts`, which are pairs of a name and a file's contents.
/// With neither, they are the paper's. `only` holds the patterns of `--only`. Setting `interrupted` from
/// another thread ends the audit with an error, once the cases and proofs that have begun are over.
pub fn audit_json(
    audit: &Audit,
    paths: Vec<PathBuf>,
    texts: &[(String, String)],
    only: Vec<String>,
    interrupted: Arc<AtomicBool>,
) -> Result<String> {
    let audit = &Audit { interrupted, ..audit.clone() };
    let texts: Vec<_> = texts.iter().map(|(name, text)| Source::new(name, text)).collect();
    if let Some(long) = texts.iter().find(|source| source.text.len() as u64 > Source::SPEC_MIB << 20) {
        return Err(long.error(format!("the text is larger than the limit of {} MiB", Source::SPEC_MIB)));
    }
    let filtered = !only.is_empty();
    let collection = &Selection { paths, only }.collection_with(audit, &texts)?;
    let built_in = &paper::built_in_for(collection)?;
    let report = Batch { audit, collection, built_in, filtered, shard: None }.run(None, false, |spec| {
        if audit.is_interrupted() { Err(Error::io(spec.id())(ErrorKind::Interrupted.into())) } else { Ok(()) }
    })?;
    let text = serde_json::to_string(&json::document(&report, &Summary::new(&report)));
    text.map_err(|error| Error::io("audit.json")(error.into()))
}
