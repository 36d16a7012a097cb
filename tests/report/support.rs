//! Running the program in a scratch folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PROGRAM: &str = env!("CARGO_BIN_EXE_shieldwall");

/// A folder that starts with `sample.yaml`, whose seven specs all come out as expected.
pub struct Desk(TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("sample.yaml", include_str!("sample.yaml"));
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    #[track_caller]
    pub fn edit(&self, name: &str, from: &str, to: &str) {
        assert!(self.read(name).contains(from), "no `{from}` in {name}");
        self.write(name, &self.read(name).replace(from, to));
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The program, with arguments that are split at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command.args(arguments.split(' ')).current_dir(&self.0);
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.command(arguments).output().unwrap().into()
    }

    /// Runs a script with the program on its path.
    pub fn shell(&self, script: &str) -> Run {
        let path =
            format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), std::env::var("PATH").unwrap());
        let mut shell = Command::new("sh");
        shell.args(["-ec", script]).env("PATH", path).current_dir(&self.0).output().unwrap().into()
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn text(&self, arguments: &str) -> String {
        self.run(arguments).exits(0).out
    }

    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        self.run(&format!("{arguments} --format json")).exits(0).json()
    }

    #[track_caller]
    pub fn refuses(&self, arguments: &str, cause: &str) {
        let run = self.run(arguments).exits(2);
        assert_eq!(run.out, "");
        assert_has(&run.err, &[cause]);
    }

    /// A whole audit of the paper as it is stored if every verdict is the expected one, with no
    /// evidence. `tests/specs.rs` shows that the verdicts are so, and this takes no time.
    pub fn expected_audit(&self) -> Value {
        let mut report: Value = serde_json::from_str(include_str!("format-1.json")).unwrap();
        let blank = json!({
            "cases": 1, "witness": null, "counts": report["results"][0]["counts"],
            "hypotheses": [], "coverage": [], "slack": [], "controls": [],
        });
        let list = self.json("list");
        report["paper"] = list["paper"].clone();
        let mut results = list["specs"].as_array().unwrap().clone();
        for result in &mut results {
            result["verdict"] = result["expect"].clone();
            result.as_object_mut().unwrap().extend(blank.as_object().unwrap().clone());
        }
        let spec = |result: &Value| {
            (result["id"].as_str().unwrap().to_owned(), json!({ "paper": true, "text": "" }))
        };
        report["specs"] = results.iter().map(spec).collect();
        report["scope"] = json!({ "kind": "paper", "specs": results.len(), "digest": "" });
        report["results"] = results.into();
        report
    }
}

impl From<Output> for Run {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        Self {
            status: status.code(),
            out: String::from_utf8(stdout).unwrap(),
            err: String::from_utf8_lossy(&stderr).into(),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}\n{}", self.out, self.err);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

pub fn project_file(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(name)).unwrap()
}

pub fn untimed(mut report: Value) -> Value {
    report.as_object_mut().unwrap().remove("timing").unwrap();
    report
}

/// Looks for each part, wherever the lines were broken.
#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    let joined = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(joined.contains(part), "no `{part}` in:\n{}", text.chars().take(6000).collect::<String>());
    }
}

#[track_caller]
pub fn assert_in_order(text: &str, parts: &[&str]) {
    let places: Vec<_> =
        parts.iter().map(|part| text.find(part).unwrap_or_else(|| panic!("no `{part}`"))).collect();
    assert!(places.is_sorted(), "{parts:?} stand at {places:?}");
}
