//! The commands in the README and the docs work as shown.
//!
//! Each page runs in a new folder that holds only `examples`. A block whose first line is `# name.ext`
//! is saved there. In a `console` block, each `$ shieldwall …` line runs, must exit with 0 or with its
//! `# exit status N`, and must print the lines shown after it, in order, where `...` stands for any text.
//! A YAML block that starts with `id:` is a spec, and must get the verdict that it expects.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Failed, Trial};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use wildmatch::WildMatchPattern;

type Outcome = Result<(), Failed>;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn main() -> ExitCode {
    let tests = pages().into_iter().flat_map(|page| {
        let name = page.strip_prefix(ROOT).unwrap().with_extension("").display().to_string();
        let (name, linking) = (name.replace('/', "::"), page.clone());
        [
            Trial::test(format!("{name}::commands"), move || run_page(&page)),
            Trial::test(format!("{name}::links"), move || follow_links(&linking)),
        ]
    });
    libtest_mimic::run(&Arguments::from_args(), tests.collect()).exit_code()
}

fn pages() -> Vec<PathBuf> {
    let root = Path::new(ROOT);
    let entries =
        ["docs", "proofs_notes"].into_iter().flat_map(|name| fs::read_dir(root.join(name)).unwrap());
    let mut pages: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.push(root.join("README.md"));
    pages.sort();
    pages
}

/// The language and text of each fenced block.
fn blocks(markdown: &str) -> Vec<(String, String)> {
    let mut events = Parser::new(markdown);
    let mut blocks = Vec::new();
    while let Some(event) = events.next() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) = event {
            let texts = events.by_ref().map_while(|event| match event {
                Event::Text(text) => Some(text.into_string()),
                _ => None,
            });
            blocks.push((language.into_string(), texts.collect()));
        }
    }
    blocks
}

fn run_page(page: &Path) -> Outcome {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    std::os::unix::fs::symlink(Path::new(ROOT).join("examples"), folder.join("examples"))?;
    for (language, text) in blocks(&fs::read_to_string(page)?) {
        let heading = text.lines().next().and_then(|line| line.strip_prefix("# "));
        match (language.as_str(), heading) {
            ("console", _) => {
                for exchange in format!("\n{text}").split("\n$ ").skip(1) {
                    run_exchange(exchange, folder)?;
                }
            }
            ("yaml", Some(name)) if !name.contains(' ') => fs::write(folder.join(name), &text)?,
            ("yaml", _) if text.starts_with("id:") => {
                fs::write(folder.join("shown.yaml"), &text)?;
                run_exchange("shieldwall audit shown.yaml", folder)?;
            }
            _ => {}
        }
    }
    Ok(())
}

/// Runs a command line, and looks for the lines after it in what it prints.
fn run_exchange(exchange: &str, folder: &Path) -> Outcome {
    let mut lines = exchange.lines();
    let command = lines.next().ok_or("a prompt with no command")?;
    let status = command.split_once("# exit status ").map_or(Ok(0), |(_, status)| status.parse())?;
    let output = Command::new("sh")
        .arg("-c")
        .arg(format!("shieldwall() {{ \"$PROGRAM\" \"$@\"; }}\nexec 2>&1\n{command}"))
        .env("PROGRAM", env!("CARGO_BIN_EXE_shieldwall"))
        .current_dir(folder)
        .output()?;
    let printed = String::from_utf8(output.stdout)?;
    if output.status.code() != Some(status) {
        return Err(format!("`{command}` ended with {}:\n{printed}", output.status).into());
    }
    let mut remaining = printed.lines();
    for shown in lines.map(str::trim).filter(|line| !["", "..."].contains(line)) {
        let pattern = WildMatchPattern::<'\u{1}', '\u{2}'>::new(&shown.replace("...", "\u{1}"));
        if !remaining.any(|line| pattern.matches(line.trim())) {
            return Err(format!("`{command}` did not print `{shown}`:\n{printed}").into());
        }
    }
    Ok(())
}

fn follow_links(page: &Path) -> Outcome {
    for event in Parser::new(&fs::read_to_string(page)?) {
        if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event {
            let file = dest_url.split('#').next().unwrap_or_default();
            if !file.contains("://") && !page.with_file_name(file).exists() {
                return Err(format!("the link to {dest_url} leads nowhere").into());
            }
        }
    }
    Ok(())
}
