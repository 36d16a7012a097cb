use crate::support::{Desk, assert_has, project_file, untimed};

fn deal(desk: &Desk, count: usize) {
    for index in 1..=count {
        desk.text(&format!("audit sample.yaml --shard {index}/{count} --out {index}-of-{count}"));
    }
}

#[test]
fn merged_shards_are_one_run_even_when_some_are_empty() {
    let desk = Desk::new();
    let whole = untimed(desk.json("audit sample.yaml --out whole"));
    for count in [1, 3, 9] {
        deal(&desk, count);
        let backwards: Vec<_> = (1..=count).rev().map(|index| format!("{index}-of-{count}")).collect();
        assert_eq!(untimed(desk.json(&format!("merge {} --out merged", backwards.join(" ")))), whole);
        assert_eq!(desk.read("merged/index.html"), desk.read("whole/index.html"));
    }
}

#[test]
fn a_surprise_in_one_shard_fails_the_merge() {
    let desk = Desk::new();
    desk.write("sample.yaml", "id: a\nclaim: 1 < 2\n---\nid: b\nclaim: 2 < 1");
    desk.write("1.json", &desk.text("audit sample.yaml --shard 1/2 --format json"));
    desk.write("2.json", &desk.run("audit sample.yaml --shard 2/2 --format json").exits(1).out);
    assert_has(&desk.run("merge 1.json 2.json").exits(1).out, &["1 result is not what its spec expects"]);
}

#[test]
fn missing_repeated_and_mismatched_shards_are_refused() {
    let desk = Desk::new();
    deal(&desk, 3);
    desk.refuses("merge 1-of-3 3-of-3", "missing 2/3");
    desk.refuses("merge 1-of-3 2-of-3 3-of-3 2-of-3/audit.json", "shard 2/3 is repeated");
    desk.write("edited.yaml", &desk.read("sample.yaml").replace("d / 2", "d / 2.5"));
    for (arguments, cause) in [
        ("sample.yaml --shard 3/3 --seed 1", "--seed 1"),
        ("sample.yaml --shard 3/3 --cases 500", "--cases 500"),
        ("sample.yaml --shard 3/3 --precision 128", "--precision 128"),
        ("sample.yaml --shard 3/3 --profile full", "--profile full"),
        ("sample.yaml --shard 3/4", "one of 4 shards"),
        ("sample.yaml --shard 3/3 --only *bound", "the specs differ"),
        // The edited spec falls to another shard.
        ("edited.yaml --shard 3/3", "the specs differ"),
    ] {
        desk.text(&format!("audit {arguments} --out odd"));
        desk.refuses("merge 1-of-3 2-of-3 odd", cause);
    }
    desk.write("relabelled.json", &desk.read("2-of-3/audit.json").replace(r#""index": 2"#, r#""index": 3"#));
    desk.refuses("merge 1-of-3 2-of-3 relabelled.json", "holding a spec twice");
    desk.write("older.json", &desk.read("3-of-3/audit.json").replace(r#""version": ""#, r#""version": "0."#));
    desk.refuses("merge 1-of-3 2-of-3 older.json", "wrote it");
}

#[test]
fn shards_of_two_builds_of_one_version_are_refused() {
    let desk = Desk::new();
    deal(&desk, 2);
    let second = "./copy audit sample.yaml --shard 2/2 --out 2-of-2";
    desk.shell(&format!("cp \"$(command -v shieldwall)\" copy; {second}; shieldwall merge 1-of-2 2-of-2"))
        .exits(0);
    desk.shell(&format!("echo >> copy; {second}")).exits(0);
    desk.refuses("merge 1-of-2 2-of-2", "another build");
}

#[test]
fn shards_count_from_one() {
    let desk = Desk::new();
    for shard in ["0/3", "4/3", "1/0", "3", "a/b", "1/1e9"] {
        desk.refuses(&format!("audit sample.yaml --shard {shard}"), "shards count from 1");
    }
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_documented_gnu_parallel_recipe_gives_one_run() {
    let desk = Desk::new();
    desk.write("specs/sample.yaml", &desk.read("sample.yaml"));
    let manual = project_file("docs/cluster.md");
    let mut blocks = manual.split("```").filter_map(|block| block.strip_prefix("sh\n"));
    desk.shell(blocks.find(|block| block.starts_with("parallel ")).unwrap()).exits(0);
    assert_eq!(untimed(desk.json("report audit-report")), untimed(desk.json("audit specs --profile full")));
}
