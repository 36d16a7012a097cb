use serde_json::{Value, json};

use crate::support::{Desk, assert_has, untimed};

#[test]
fn an_audit_is_one_document_with_the_promised_keys() {
    let desk = Desk::new();
    let report = desk.json("audit sample.yaml --cases 1e2 --out report");
    let [refuted, repaired] = [0, 1].map(|at| &report["results"][at]);
    let fields = ["id", "source", "verdict", "expect"].map(|key| refuted[key].as_str().unwrap());
    assert_eq!(fields, ["squares-grow", "Lemma 1", "refuted", "refuted"]);
    let x: f64 = refuted["witness"]["x"].as_str().unwrap().parse().unwrap();
    assert!(0.0 < x && x < 1.0);
    assert_eq!(
        [&report["format"], &repaired["cases"], &repaired["witness"]],
        [&json!(1), &json!(100), &Value::Null]
    );
    assert_eq!(report, serde_json::from_str::<Value>(&desk.read("report/audit.json")).unwrap());
}

#[test]
fn only_the_timing_depends_on_the_threads() {
    let desk = Desk::new();
    let [one, three] =
        [1, 3].map(|jobs| untimed(desk.json(&format!("audit sample.yaml --jobs {jobs} --out {jobs}"))));
    assert_eq!(one, three);
    assert_eq!(desk.read("1/index.html"), desk.read("3/index.html"));
}

#[test]
fn list_names_each_spec() {
    let desk = Desk::new();
    let specs = &desk.json("list sample.yaml")["specs"];
    assert_eq!(
        specs[3],
        json!({
            "id": "tight-bound", "source": "Theorem 2, proof", "title": "", "expect": "holds", "sharpens": ["loose-bound"],
        })
    );
    assert_eq!(desk.text("list sample.yaml").lines().count(), 1 + 7);
}

#[test]
fn explain_finds_a_claim_by_id_alias_or_source() {
    let desk = Desk::new();
    let text = desk.text("explain squares-grow sample.yaml");
    assert_has(&text, &["fault false statement", "repaired by squares-grow-repaired", "claim: square >= x"]);
    assert_eq!(desk.shell("shieldwall explain 'the first lemma' sample.yaml").exits(0).out, text);
    assert_has(
        &desk.shell("shieldwall explain 'theorem 2' sample.yaml").exits(0).out,
        &["loose-bound", "tight-bound"],
    );
    desk.refuses("explain square-grow sample.yaml", "did you mean `squares-grow`?");
}

#[test]
fn experiments_describes_every_input_and_measurement() {
    let desk = Desk::new();
    let all = desk.json("experiments");
    let experiments = all["experiments"].as_array().unwrap();
    assert!(!experiments.is_empty());
    for experiment in experiments {
        let text = desk.text(&format!("experiments {}", experiment["name"].as_str().unwrap()));
        for part in ["inputs", "measurements"].iter().flat_map(|key| experiment[key].as_array().unwrap()) {
            assert_has(
                &text,
                &[&format!("{} {}", part["name"].as_str().unwrap(), part["help"].as_str().unwrap())],
            );
        }
    }
    desk.refuses("experiments smothing", "did you mean `smoothing`?");
}

#[test]
fn the_starter_spec_holds_until_its_hypothesis_is_deleted() {
    let desk = Desk::new();
    assert_eq!(desk.json("new claims/first"), json!({ "path": "claims/first.yaml", "id": "first" }));
    desk.text("audit claims");
    let edited = desk.read("claims/first.yaml").replace("  - x >= -1\n", "");
    desk.write("claims/first.yaml", &edited);
    assert_eq!(desk.run("audit claims --format json").exits(1).json()["results"][0]["verdict"], "refuted");
    desk.refuses("new claims/first.yaml", "never overwrites");
    assert_eq!(desk.read("claims/first.yaml"), edited);
}

#[test]
fn the_starter_lemma_is_proved_and_its_page_shows_the_proof_or_the_failing_function() {
    let desk = Desk::new();
    desk.text("new descent --lemma");
    assert_eq!(desk.json("audit descent.yaml --out report")["results"][0]["verdict"], "proved");
    // Two steps can leave a gap of exactly 1/10.
    assert_has(
        &desk.read("report/index.html"),
        &["<dd><div>0.1, against a claim of at most", r#"class="sum""#],
    );
    desk.edit("descent.yaml", "1 / (4 * N)", "1 / (8 * N)");
    desk.run("audit descent.yaml --out report").exits(1);
    assert_has(&desk.read("report/index.html"), &["The function that breaks the claim", "> x[0] </text>"]);
}

#[test]
fn any_file_name_gives_a_valid_id() {
    let desk = Desk::new();
    for name in ["1e3", "null", "'Lemma 2 (draft).YML'", "./-", &"é".repeat(100)] {
        desk.shell(&format!("shieldwall new {name} | tail -n 1 | sh")).exits(0);
    }
}

#[test]
fn completions_know_the_commands_and_flags() {
    let desk = Desk::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert_has(&desk.text(&format!("completions {shell}")), &["explain", "resume"]);
    }
}

#[test]
fn bad_usage_is_refused_with_its_cause() {
    let desk = Desk::new();
    desk.write("site/index.html", "<p>Someone's home page");
    for (flags, cause) in [
        ("--only squares-gro", "did you mean `squares-grow`?"),
        ("--cases 0", "from 1 to the limit"),
        ("--jobs 0", "from 1 to 1024"),
        ("--resume", "--out"),
        ("--at x=1", "choose it with --only"),
        ("--out sample.yaml", "sample.yaml: this is a file"),
        ("--out sample.yaml/inside", "cannot write a report here"),
        ("--out site", "will not replace it"),
    ] {
        desk.refuses(&format!("audit sample.yaml {flags}"), cause);
    }
}

#[test]
fn yaml_output_is_the_json_document() {
    let desk = Desk::new();
    desk.write(
        "a.yaml",
        "id: '1e3'\ntitle: 'null'\nsource: '- a: #b'\nstatement: \"a\\n\\n\"\nclaim: 0.1 < 1",
    );
    desk.text("audit sample.yaml a.yaml --out stored");
    let params = "params --dim 1e9 --rounds 4 --queries 10 --rho 0.1";
    for command in ["report stored", "list a.yaml", "explain 1e3 a.yaml", "experiments", params] {
        let yaml: serde_json::Value =
            serde_yaml::from_str(&desk.text(&format!("{command} --format yaml"))).unwrap();
        assert_eq!(yaml, desk.json(command), "{command}");
    }
}
