//! The engine knows nothing of the paper, and the paper's algorithms know nothing of specs.

use std::path::Path;

use walkdir::WalkDir;

/// The code of each file under these folders of `src`, without white space, comments and unit tests.
fn code(folders: &[&str]) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths =
        folders.iter().flat_map(|name| WalkDir::new(root.join(name))).map(|it| it.unwrap().into_path());
    let is_test =
        |path: &Path| path.strip_prefix(&root).unwrap().iter().any(|it| it == "tests" || it == "tests.rs");
    let read = |path: std::path::PathBuf| {
        let text = std::fs::read_to_string(&path).unwrap();
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        (
            path.display().to_string(),
            lines.flat_map(|it| it.split("//").next().unwrap().split_whitespace()).collect(),
        )
    };
    paths.filter(|path| path.is_file() && !is_test(path)).map(read).collect()
}

/// The first names of the paths after `crate::`, also within braces.
fn imports(code: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for path in code.split("crate::").skip(1) {
        let (mut depth, mut starts) = (0, vec![0]);
        for (at, character) in path.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            if depth <= 0 {
                break;
            }
            starts.extend((depth == 1 && "{,".contains(character)).then_some(at + 1));
        }
        names.extend(
            starts.into_iter().flat_map(|at| path[at..].split(|c: char| !c.is_alphanumeric()).next()),
        );
    }
    names.retain(|name| !name.is_empty());
    names
}

#[track_caller]
fn assert_ignorant(folders: &[&str], modules: &[&str], words: &[&str]) {
    let mut found = Vec::new();
    for (file, code) in code(folders) {
        let used = imports(&code).into_iter().filter(|name| modules.contains(name));
        let said = words.iter().copied().filter(|word| code.contains(word));
        found.extend(used.chain(said).map(|name| format!("{file}: {name}")));
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_engine_knows_nothing_of_the_paper() {
    let engine = ["input", "spec", "experiments", "prove", "audit", "report"];
    let words = ["Registry::paper", "paper_specs()?", "Bubeck", "wall_delta", "WallDelta"];
    assert_ignorant(&engine, &["lower", "upper", "paper", "cli"], &words);
}

#[test]
fn each_layer_of_the_engine_uses_only_those_before_it() {
    let layers = ["scalar", "input", "spec", "experiments", "prove", "audit", "report"];
    (1..layers.len()).for_each(|at| assert_ignorant(&layers[at - 1..at], &layers[at..], &[]));
}

#[test]
fn the_algorithms_know_nothing_of_specs() {
    assert_ignorant(&["lower", "upper"], &["spec", "experiments", "prove", "audit", "report", "paper"], &[]);
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    let code = "usecrate::lower::Game;usecrate::{Result,spec::{a,b},upper};f(crate::paper::g(),c)";
    assert_eq!(imports(code), ["lower", "Result", "spec", "upper", "paper"]);
}
