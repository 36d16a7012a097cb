use std::process::Stdio;
use std::time::Duration;

use crate::support::{Desk, untimed};

const SLOW: &str = "id: slow\nforall: { x: { real: [0, 1] } }\nclaim: exp(x) >= 1 + x\ncases:";

/// How many results a resumed audit reused. They must be those of a fresh one.
#[track_caller]
fn reused(desk: &Desk, arguments: &str) -> u64 {
    let resumed = desk.json(&format!("audit {arguments} --out report --resume"));
    let count = resumed["timing"]["reused"].as_u64().unwrap();
    assert_eq!(untimed(resumed), untimed(desk.json(&format!("audit {arguments}"))));
    count
}

#[test]
fn a_killed_audit_keeps_what_it_had_finished() {
    let desk = Desk::new();
    desk.write("slow.yaml", &format!("{SLOW} 1e9"));
    let mut audit = desk
        .command("audit sample.yaml slow.yaml --jobs 1 --out report")
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    while !desk.path("report/finished/undefined.json").exists() && audit.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(10));
    }
    audit.kill().unwrap();
    assert!(!audit.wait().unwrap().success());
    desk.refuses("report report", "--resume");
    desk.write("slow.yaml", &format!("{SLOW} 100"));
    assert_eq!(reused(&desk, "sample.yaml slow.yaml"), 7);
}

#[test]
fn a_result_is_reused_only_while_its_spec_and_settings_are_unchanged() {
    let desk = Desk::new();
    assert_eq!([reused(&desk, "sample.yaml"), reused(&desk, "sample.yaml")], [0, 7]);
    desk.write("sample.yaml", &desk.read("sample.yaml").replace("d / 2", "d / 2.5"));
    assert_eq!(reused(&desk, "sample.yaml"), 6);
    assert_eq!(reused(&desk, "sample.yaml --seed 1"), 0);
    assert_eq!(desk.json("audit sample.yaml --seed 1 --out report")["timing"]["reused"], 0);
}

#[test]
fn a_result_follows_what_was_parsed() {
    let desk = Desk::new();
    let spec = "id: a\ntitle: \"one\n---\u{a0}two\"\nclaim: 1 < 2\n";
    desk.write("a.yaml", spec);
    assert_eq!(reused(&desk, "a.yaml"), 0);
    desk.write("a.yaml", &format!("{spec}# A comment changes nothing."));
    assert_eq!(reused(&desk, "a.yaml"), 1);
    assert!(desk.text("explain a a.yaml").contains("claim: 1 < 2\n  # A comment"));
    desk.write("a.yaml", &spec.replace("1 < 2", "2 < 1"));
    assert!(desk.run("audit a.yaml --out report --resume").exits(1).out.starts_with("refuted"));
}

#[test]
fn a_torn_or_edited_result_is_computed_again() {
    let desk = Desk::new();
    desk.text("audit sample.yaml --out report");
    let [torn, edited] = ["undefined", "squares-grow"].map(|id| format!("report/finished/{id}.json"));
    desk.write(&torn, &desk.read(&torn)[..100]);
    desk.write(&edited, &desk.read(&edited).replace(r#""verdict":"refuted""#, r#""verdict":"holds""#));
    assert_eq!(reused(&desk, "sample.yaml"), 5);
}
