//! Specs as tests.
#![cfg(feature = "harness")]

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};

use super::Audit;
use crate::spec::spec_files;

impl Audit {
    /// Runs each spec file under `folder` as a named test, with the usual flags of `cargo test` and
    /// cargo-nextest. Call it from the `main` of a test target that has `harness = false`.
    pub fn test_main(&self, folder: impl AsRef<Path>) -> ExitCode {
        let folder = folder.as_ref();
        let tests = match spec_files(folder) {
            Ok(files) => files
                .into_iter()
                .map(|file| {
                    let name = file.strip_prefix(folder).unwrap_or(&file).with_extension("");
                    let name = name.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("::");
                    let audit = self.clone();
                    Trial::test(name, move || audit.test_file(&file))
                })
                .collect(),
            Err(error) => vec![Trial::test("specs", move || Err(error.into()))],
        };
        libtest_mimic::run(&Arguments::from_args(), tests).exit_code()
    }

    fn test_file(&self, file: &Path) -> Result<(), Failed> {
        let findings = self.read(&[file])?.into_iter().map(|spec| self.check(&spec));
        let surprises: Vec<String> =
            findings.filter(|finding| !finding.is_as_expected()).map(|finding| finding.to_string()).collect();
        if surprises.is_empty() { Ok(()) } else { Err(surprises.join("\n").into()) }
    }
}
