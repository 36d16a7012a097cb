//! The audit, as the text of `audit.json`.

use std::path::PathBuf;

use pyo3::prelude::*;
use shieldwall::audit::{Audit, Profile};
use shieldwall::experiments::Registry;

use crate::background;

/// `texts` are pairs of a name and a spec file's contents.
#[pyfunction]
pub fn audit(
    py: Python<'_>,
    paths: Vec<PathBuf>,
    texts: Vec<(String, String)>,
    only: Vec<String>,
    depth: (bool, Option<u64>),
    seed: u64,
    jobs: usize,
) -> PyResult<String> {
    let (full, cases) = depth;
    background::run(py, jobs, move |caller| {
        let audit = Audit::new(Registry::paper()).profile(if full { Profile::Full } else { Profile::Quick });
        let audit = cases.into_iter().fold(audit.seed(seed), Audit::cases);
        shieldwall::cli::audit_json(&audit, paths, &texts, only, caller.interrupted)
    })
}
