//! The paper's side of `formal/`: the statements that reports show, and the files that `make verify` adds.

mod statements;
mod steps;

use std::fs;
use std::path::Path;

pub(super) use self::statements::parts_of;
use crate::prove::coq;
use crate::spec::{Collection, Status};
use crate::{Error, Result};

/// Writes what the specs say, what the Rust computes, and which grades the `paper` document claims.
pub(crate) fn write_ties(collection: &Collection, folder: &Path) -> Result<()> {
    let write = |name: &str, text: String| {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).map_err(Error::io(parent))?;
        fs::write(&path, text).map_err(Error::io(&path))
    };
    for (stem, text) in coq::definitions(&collection.specs) {
        write(&format!("Specs/{stem}.v"), text)?;
    }
    write("Enclosures/Steps.v", steps::file()?)?;

    let mut grades = String::new();
    for (source, formal) in collection.paper.iter().flat_map(|paper| &paper.formal) {
        let status = if formal.status == Status::Conditional { "conditional" } else { "unconditional" };
        grades += &format!("{source} {} {status}\n", formal.theorem);
    }
    write("claimed.txt", grades)
}
