//! Claims as Coq theorems.
//!
//! A theorem states its claim in Coq's own reals. Its proof runs the claim's certificate through
//! the checker in `theory/`, which is proved sound there.

mod certificate;
mod definitions;
mod names;
mod statement;
mod theorem;
mod worst_case;

use std::fs;
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

pub(crate) use self::definitions::{definitions, fraction};
use super::intervals::{Obstacle, Theorem};
use super::worst_case::Proved;
use crate::spec::expression::Inverse;
use crate::spec::{Spec, Verdict};
use crate::{Error, Result};

macro_rules! library {
    ($($name:literal),*) => { [$((concat!($name, ".v"), include_str!(concat!("theory/", $name, ".v")))),*] };
}

/// Each file needs only those before it.
const LIBRARY: [(&str, &str); 13] = library![
    "Language",
    "Terms",
    "Bounds",
    "Slope",
    "Coefficients",
    "Series",
    "Taylor",
    "Linear",
    "Polynomials",
    "Angles",
    "Algebra",
    "Goals",
    "Checker"
];

/// What became of each spec.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Export {
    pub exported: Vec<Exported>,
    pub skipped: Vec<Skipped>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Exported {
    pub id: String,
    pub verdict: Verdict,
    /// The theorem's name, which is also its file's.
    pub theorem: String,
    pub file: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct Skipped {
    pub id: String,
    /// `None` when the spec was not run.
    pub verdict: Option<Verdict>,
    pub reason: &'static str,
}

/// A spec's verdict, with its theorem if it is `proved` or `refuted`.
pub(crate) type Settled = (Verdict, Option<Result<Certified, Obstacle>>);

/// What a prover's checker has accepted.
pub(crate) enum Certified {
    Intervals(Box<Theorem>),
    /// One for each value of the parameters.
    WorstCases(Vec<Proved>),
}

/// The verdict, and the text of the theorem's file.
fn translate(
    settle: impl Fn(&Spec) -> Settled,
    spec: &Spec,
    stem: &str,
) -> Result<(Verdict, String), Skipped> {
    let skipped = |verdict, reason| Skipped { id: spec.id().into(), verdict, reason };
    if spec.claim.run.is_some() {
        return Err(skipped(None, "it runs an experiment"));
    } else if !spec.claim.is_expression_only() {
        return Err(skipped(None, "it states a probability"));
    }
    let (verdict, theorem) = settle(spec);
    let name = names::theorem(verdict, stem);
    let text = match theorem.unwrap_or(Err("it is neither proved nor refuted")) {
        Ok(Certified::Intervals(theorem)) => theorem::file(spec, &theorem, &name),
        Ok(Certified::WorstCases(parts)) => worst_case::file(spec, &parts, &name),
        Err(obstacle) => Err(obstacle),
    };
    text.map(|text| (verdict, text)).map_err(|reason| skipped(Some(verdict), reason))
}

/// Writes the library, a file for each function and each theorem, and what is needed to compile them. Other files in
/// the folder are left alone.
pub(crate) fn export(
    specs: &[Spec],
    functions: &[Arc<Inverse>],
    settle: impl Fn(&Spec) -> Settled + Sync,
    folder: &Path,
    tick: impl Fn() + Sync,
) -> Result<Export> {
    fs::create_dir_all(folder).map_err(Error::io(folder))?;
    let write = |name: &str, text: &str| {
        let path = folder.join(name);
        // An unchanged file keeps its date, so that make does not compile it again.
        if fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
            return Ok(());
        }
        fs::write(&path, text).map_err(Error::io(path))
    };
    let has_lemmas = specs.iter().any(|spec| spec.claim.has_objects());
    let library = LIBRARY.iter().chain(worst_case::LIBRARY.iter().filter(|_| has_lemmas));
    let library = library.map(|(name, text)| (name.to_string(), *text));
    let library: Vec<_> =
        library.chain(functions.iter().map(|it| (format!("{}.v", it.name), it.coq))).collect();
    library.iter().try_for_each(|(name, text)| write(name, text))?;
    let stems = names::stems(specs.iter().map(Spec::id));
    let outcomes = specs.par_iter().zip(&stems).with_max_len(1).map(|(spec, stem)| {
        let translated = translate(&settle, spec, stem);
        tick();
        let (verdict, text) = match translated {
            Ok(theorem) => theorem,
            Err(skipped) => return Ok(Err(skipped)),
        };
        let theorem = names::theorem(verdict, stem);
        let file = format!("{theorem}.v");
        write(&file, &text).map(|()| Ok(Exported { id: spec.id().into(), verdict, theorem, file }))
    });
    let mut export = Export::default();
    for outcome in outcomes.collect::<Result<Vec<_>>>()? {
        match outcome {
            Ok(exported) => export.exported.push(exported),
            Err(skipped) => export.skipped.push(skipped),
        }
    }
    write("Summary.v", &export.summary())?;
    write("_CoqProject", &export.project(library.iter().map(|(name, _)| name)))?;
    write("skipped.tsv", &export.table_of_skipped())?;
    Ok(export)
}

impl Export {
    fn summary(&self) -> String {
        let each =
            |line: fn(&str) -> String| self.exported.iter().map(|it| line(&it.theorem)).collect::<String>();
        format!(
            "(* Every theorem of the export, and the axioms on which they rest. *)\n\n{}\n\
             Definition everything :=\n{}  tt.\n\nPrint Assumptions everything.\n",
            each(|name| format!("Require {name}.\n")),
            each(|name| format!("  let _ := {name}.{name} in\n")),
        )
    }

    fn project<'a>(&'a self, library: impl Iterator<Item = &'a String>) -> String {
        let files = library.chain(self.exported.iter().map(|it| &it.file)).map(String::as_str);
        format!("-R . Shieldwall\n{}\nSummary.v\n", files.collect::<Vec<_>>().join("\n"))
    }

    fn table_of_skipped(&self) -> String {
        let row = |it: &Skipped| {
            format!("{}\t{}\t{}\n", it.id, it.verdict.map_or("not run", Verdict::name), it.reason)
        };
        ["id\tverdict\treason\n".into()].into_iter().chain(self.skipped.iter().map(row)).collect()
    }
}
