//! The folder of `--out`. Every file in it appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use tempfile::NamedTempFile;

use super::stored::{FILE_NAME, FINISHED};
use super::{BuiltIn, Report, Summary, corrigendum, json, page};
use crate::audit::Finding;
use crate::input::{Source, digest};
use crate::{Error, Result};

const PAGE_NAME: &str = "index.html";
const CORRIGENDUM_NAME: &str = "corrigendum.tex";
/// Stands near the top of every page that this program writes.
const PAGE_MARK: &str = r#"<meta name="generator" content="shieldwall"#;

#[derive(Debug)]
pub(crate) struct Folder {
    path: PathBuf,
}

/// One spec's result, and how long it took.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Finished {
    pub finding: Finding,
    pub seconds: String,
}

/// A [`Finished`] on disk. The seal covers the result and all that it depends on, so a file that is
/// stale and one that is damaged fail alike.
#[derive(Serialize, Deserialize)]
struct Sealed<T> {
    seal: String,
    result: T,
}

impl Folder {
    /// Makes the folder, and shows that a report can be written there.
    pub fn create(path: &Path) -> Result<Self> {
        let unwritable =
            |error: io::Error| Source::refusal(path, format!("cannot write a report here: {error}"));
        if path.exists() && !path.is_dir() {
            return Err(Source::refusal(path, "this is a file, and --out takes a folder"));
        }
        fs::create_dir_all(path).and_then(|()| scratch_file(path)).map_err(unwritable)?;
        if let Some(taken) = [FILE_NAME, PAGE_NAME].map(|name| path.join(name)).iter().find(|it| it.is_dir())
        {
            return Err(Source::refusal(taken, "this is a folder, and the report needs its name for a file"));
        }
        let page = path.join(PAGE_NAME);
        if is_foreign(&page, PAGE_MARK) {
            return Err(Source::refusal(
                &page,
                "shieldwall did not write this page, and will not replace it",
            ));
        }
        Ok(Self { path: path.into() })
    }

    /// Makes room for results that are kept as they finish.
    pub(super) fn prepare(&self) -> Result<()> {
        let path = self.path.join(FINISHED);
        fs::create_dir_all(&path).and_then(|()| scratch_file(&path)).map(drop).map_err(Error::io(&path))
    }

    pub fn page(&self) -> PathBuf {
        self.path.join(PAGE_NAME)
    }

    fn finished(&self, id: &str) -> PathBuf {
        self.path.join(FINISHED).join(format!("{id}.json"))
    }

    /// Stores a result that depends on nothing but `key`.
    pub(super) fn keep(&self, key: &str, result: &Finished) -> Result<()> {
        let path = self.finished(result.finding.id());
        let sealed = seal(key, result).and_then(|seal| serde_json::to_vec(&Sealed { seal, result }));
        // No sync: what a power cut tears fails its seal and is computed again.
        (sealed.map_err(io::Error::from).and_then(|bytes| replace(&path, &bytes, false)))
            .map_err(Error::io(&path))
    }

    /// The result that was stored under this key, if it is whole.
    pub(super) fn recall(&self, key: &str, id: &str) -> Option<Finished> {
        let stored: Sealed<Finished> = serde_json::from_slice(&fs::read(self.finished(id)).ok()?).ok()?;
        (seal(key, &stored.result).ok()? == stored.seal).then_some(stored.result)
    }

    /// Writes `audit.json`, the page, and the corrigendum if there are errata.
    pub fn publish(&self, report: &Report, summary: &Summary<'_>, built_in: &BuiltIn) -> Result<()> {
        let path = self.path.join(FILE_NAME);
        let json = serde_json::to_string_pretty(&json::document(report, summary)).map_err(io::Error::from);
        json.and_then(|json| replace(&path, (json + "\n").as_bytes(), true)).map_err(Error::io(&path))?;
        let html = page::render(report, summary, built_in).map_err(io::Error::other);
        html.and_then(|html| replace(&self.page(), html.as_bytes(), true)).map_err(Error::io(self.page()))?;
        let path = self.path.join(CORRIGENDUM_NAME);
        let written = match summary.errata.len() {
            _ if self.kept_corrigendum().is_some() => Ok(()),
            0 if path.exists() => fs::remove_file(&path),
            0 => Ok(()),
            _ => replace(&path, (corrigendum::render(report, summary) + "\n").as_bytes(), true),
        };
        written.map_err(Error::io(&path))
    }

    /// A file by the corrigendum's name that is someone's own, and so is left alone.
    pub fn kept_corrigendum(&self) -> Option<PathBuf> {
        Some(self.path.join(CORRIGENDUM_NAME)).filter(|it| it.is_dir() || is_foreign(it, corrigendum::MARK))
    }
}

fn seal(key: &str, result: &Finished) -> serde_json::Result<String> {
    Ok(digest([key, &serde_json::to_string(result)?]))
}

fn is_foreign(path: &Path, mark: &str) -> bool {
    let mut head = Vec::new();
    File::open(path).and_then(|file| file.take(1024).read_to_end(&mut head)).is_ok_and(|length| length > 0)
        && !String::from_utf8_lossy(&head).contains(mark)
}

/// A temporary file with the usual permissions, since others read reports on a shared machine.
fn scratch_file(folder: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().make_in(folder, |path| File::create_new(path))
}

fn replace(path: &Path, bytes: &[u8], sync: bool) -> io::Result<()> {
    let mut file = scratch_file(path.parent().unwrap_or(path))?;
    file.write_all(bytes)?;
    if sync {
        file.as_file().sync_all()?;
    }
    file.persist(path).map(drop).map_err(|error| error.error)
}
