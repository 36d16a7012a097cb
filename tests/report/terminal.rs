use std::process::Stdio;

use crate::support::{Desk, Run, assert_has, assert_in_order};

fn many(count: usize, claim: &str) -> String {
    (0..count).map(|n| format!("---\nid: claim-{n}\nclaim: {n} {claim}\n")).collect()
}

#[test]
fn a_few_specs_are_shown_with_their_evidence() {
    assert_has(
        &Desk::new().text("audit sample.yaml"),
        &[
            "witness x = 0.",
            "replay shieldwall audit sample.yaml --only squares-grow --at x=0.",
            "covered d from 1 to 1000000",
            // The greatest ln(d)/d over the integers is ln(3)/3 = 0.3662.
            "(ratio 0.0003662, weakly tested) at d = 3",
            "(ratio 0.7324) at d = 3",
            "trials failed, which puts the rate from 0.",
            "stated: from 0.05 to 0.2",
            "0 met the hypotheses",
            "controls no hypothesis: refuted",
            "The audit confirms 1 fault (1 in a statement). It has a repair that holds.",
        ],
    );
}

#[test]
fn many_specs_fit_a_screen_with_the_surprises_first() {
    let desk = Desk::new();
    desk.write("many.yaml", &many(300, "< 250"));
    let text = desk.run("audit sample.yaml many.yaml").exits(1).out;
    assert!(text.lines().count() <= 24, "{text}");
    assert_in_order(&text, &["50 results are not what their specs expect", "claim-250", "False statements"]);
}

#[test]
fn the_papers_summary_fits_a_screen() {
    let desk = Desk::new();
    desk.write("audit.json", &desk.expected_audit().to_string());
    let text = desk.text("report audit.json");
    assert!(text.lines().count() <= 24 && text.lines().all(|line| line.chars().count() <= 80), "{text}");
}

#[test]
fn all_prints_a_verdict_for_each_spec() {
    let desk = Desk::new();
    desk.write("many.yaml", &many(40, "< 30"));
    let text = desk.run("audit many.yaml --all").exits(1).out;
    for (n, line) in text.lines().take(40).enumerate() {
        let words: Vec<_> = line.split_whitespace().collect();
        assert_eq!((words[0] == "refuted", words[1]), (n >= 30, format!("claim-{n}").as_str()));
    }
}

#[test]
fn the_printed_command_replays_the_witness_whatever_the_file_is_called() {
    let desk = Desk::new();
    desk.write("-it's a $file.yaml", "id: a\nforall: { n: { int: [1, 99] } }\nclaim: n < 42");
    let first = desk.shell("shieldwall audit --format json -- -it*").exits(1).json();
    let command = first["results"][0]["replay"].as_str().unwrap();
    let again = desk.shell(&format!("{command} --format json")).exits(1).json();
    assert_eq!(again["results"][0]["witness"]["n"], "42");
}

#[test]
fn colour_and_progress_stay_off_a_pipe_and_no_color_wins() {
    let desk = Desk::new();
    let run = |variables: &[&str]| -> Run {
        desk.command("audit sample.yaml")
            .envs(variables.iter().map(|name| (name, "1")))
            .output()
            .unwrap()
            .into()
    };
    assert_eq!(run(&[]).err, "");
    let coloured = [&[][..], &["CLICOLOR_FORCE"], &["CLICOLOR_FORCE", "NO_COLOR"]]
        .map(|it| run(it).out.contains('\x1b'));
    assert_eq!(coloured, [false, true, false]);
}

#[test]
fn a_spec_cannot_command_the_terminal() {
    let desk = Desk::new();
    let evil = r#""a\e[2Jb""#;
    let keys = ["title", "source", "statement", "untestable"].map(|key| format!("{key}: {evil}\n")).concat();
    desk.write("a.yaml", &format!("id: a\n{keys}claim: 1 < 2\ncontrols: [{{ name: {evil}, claim: 2 < 1 }}]"));
    for arguments in ["audit a.yaml", "audit a.yaml --all", "list a.yaml", "explain a a.yaml"] {
        let run: Run = desk.command(arguments).env("CLICOLOR_FORCE", "1").output().unwrap().into();
        assert!(run.out.contains("[2Jb") && !run.out.contains("\x1b[2J"), "{run:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_error_and_costs_no_report() {
    let desk = Desk::new();
    for arguments in ["audit sample.yaml --out report", "list", "experiments", "schema", "completions bash"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run: Run = desk.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap().into();
        assert_eq!(run.exits(0).err, "", "{arguments}");
    }
    assert!(desk.path("report/index.html").is_file());
}
