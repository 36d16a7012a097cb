//! Exports certificates, has Coq accept them, and then compiles edited copies.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

pub struct Export(TempDir);

impl Export {
    /// Runs `scripts/verify` with these arguments, which must succeed.
    pub fn verified(arguments: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let verified = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/verify"))
            .args(arguments)
            .env("SHIELDWALL", env!("CARGO_BIN_EXE_shieldwall"))
            .env("COQ_DIR", folder.path())
            .output()
            .unwrap();
        assert!(verified.status.success(), "{}", String::from_utf8_lossy(&verified.stderr));
        Self(folder)
    }

    /// Whether Coq still accepts a theorem's file once each text is replaced.
    pub fn compiles(&self, theorem: &str, edits: &[(&str, &str)]) -> bool {
        let folder = self.0.path();
        let text = fs::read_to_string(folder.join(format!("{theorem}.v"))).unwrap();
        let edited = edits.iter().fold(text, |text, (old, new)| {
            assert!(text.contains(old), "{theorem} has no `{old}`");
            text.replace(old, new)
        });
        fs::write(folder.join("edited.v"), edited).unwrap();
        let mut coq = Command::new("coqc");
        coq.args(["-R", ".", "Shieldwall", "edited.v"]).current_dir(folder).output().unwrap().status.success()
    }
}
