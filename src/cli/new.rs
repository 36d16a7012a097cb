//! `shieldwall new`.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::output::Output;
use crate::audit::finding::path_argument;
use crate::input::Source;
use crate::{Error, Result};

/// Everything of the starter specs but their ids.
const STARTER: &str = include_str!("starter.yaml");
const LEMMA: &str = include_str!("starter_lemma.yaml");
/// An id may have 120 bytes, and a character has up to four.
const LAST_ID_START: usize = 116;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The file to write, whose name becomes the id; `.yaml` is added if it is missing
    #[arg(value_name = "FILE", default_value = "my-claim.yaml")]
    path: PathBuf,
    /// Start from a lemma about every convex function, and not from an inequality between numbers
    #[arg(long)]
    lemma: bool,
}

impl Arguments {
    pub fn run(self, output: &Output) -> Result<()> {
        let refusal = |path: &Path, cause| Source::new(path.display().to_string(), "").error(cause);
        if self.path.is_dir() || self.path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(refusal(&self.path, "this is a folder; name a file in it"));
        }
        let path = with_extension(self.path);
        let id = id_for(&path);
        let folder = path.parent().unwrap_or(Path::new(""));
        fs::create_dir_all(folder).map_err(Error::io(folder))?;
        let mut file = File::create_new(&path).map_err(|error| match error.kind() {
            ErrorKind::AlreadyExists => refusal(&path, "this file exists, and `new` never overwrites"),
            _ => Error::io(&path)(error),
        })?;
        let first_line =
            serde_yaml::to_string(&serde_json::json!({ "id": id })).map_err(std::io::Error::other);
        let rest = if self.lemma { LEMMA } else { STARTER };
        first_line.and_then(|line| write!(file, "{line}{rest}")).map_err(Error::io(&path))?;
        let name = path.display().to_string();
        output.emit(&serde_json::json!({ "path": name, "id": id }), || {
            format!("Wrote {name}. Edit it, then run:\n  shieldwall audit {}", path_argument(&name))
        })
    }
}

fn with_extension(mut path: PathBuf) -> PathBuf {
    let extension = path.extension().unwrap_or_default();
    if !["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known)) {
        path.as_mut_os_string().push(".yaml");
    }
    path
}

/// The words of the file's name, joined by hyphens.
fn id_for(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words: Vec<_> =
        stem.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|it| !it.is_empty()).collect();
    let id = if words.is_empty() { "my-claim".into() } else { words.join("-") };
    id.char_indices().take_while(|(at, _)| *at <= LAST_ID_START).map(|(_, c)| c).collect()
}
