//! Files as people save them give the same result as clean ones.

use shieldwall::spec::Verdict;

use crate::support::{audit, json};

const CLEAN: &str = "\
id: saved
forall:
  kappa: { real: [0.001, 1000], scale: log }
  delta: { real: [0.001, 1000], scale: log }
claim: 0 <= kappa * delta^2 - 0.5 * kappa
";

/// The verdict, the count of cases and the witness of every spec in a folder with this one file.
fn outcome(name: &str, bytes: &[u8]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    let specs = audit().read(&[folder.path()]).unwrap_or_else(|error| panic!("{error}"));
    let findings = specs.iter().map(|spec| json(&audit().check(spec)));
    findings
        .map(|finding| format!("{} {} {}", finding["verdict"], finding["cases"], finding["witness"]))
        .collect()
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let expected = outcome("clean.yaml", CLEAN.as_bytes());
    assert!(expected[0].contains(&Verdict::Refuted.to_string()));
    let marked = format!("\u{feff}{}", CLEAN.replace('\n', "\r\n"));
    let wide =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let files = [
        ("marked.yml", marked.clone().into_bytes()),
        ("OLD MAC.YAML", CLEAN.replace('\n', "\r").into_bytes()),
        ("little.Yml", wide(&marked, u16::to_le_bytes)),
        ("big.yaml", wide(&marked, u16::to_be_bytes)),
        ("unmarked.yaml", wide(CLEAN, u16::to_le_bytes)),
    ];
    for (name, bytes) in files {
        assert_eq!(outcome(name, &bytes), expected, "{name}");
    }
}

#[test]
fn spellings_change_nothing() {
    let expected = outcome("clean.yaml", CLEAN.as_bytes());
    let anchored = CLEAN.replacen("kappa: {", "kappa: &wide {", 1);
    let spellings = [
        CLEAN.replace("0.001", "1e-3").replace("1000", "1_000").replace("0.5", ".5").replace('^', "**"),
        CLEAN.replace("0.001", "\"0.001\"").replace("1000", "'1E+3'"),
        CLEAN.replace("<=", "≤").replace(" - ", " − ").replacen('*', "×", 1).replace('*', "·"),
        CLEAN.replace("kappa", "κ").replacen("delta", "𝛿", 1),
        CLEAN.replace("claim: 0 <=", "claim: >\n  0\n  <="),
        anchored.replace("delta: { real: [0.001, 1000], scale: log }", "delta: *wide"),
        anchored.replace("delta: { real: [0.001, 1000], scale: log }", "delta: { <<: *wide }"),
        format!("# a comment\n---\n{CLEAN}assume:\n...\n---\n"),
    ];
    for text in spellings {
        assert_eq!(outcome("spelt.yaml", text.as_bytes()), expected, "{text}");
    }
}

#[test]
fn what_python_and_editors_write_changes_nothing() {
    let expected = outcome("clean.yaml", CLEAN.as_bytes());
    let range = r#"{"real": [0.001, 1000.0], "scale": "log"}"#;
    let dumped = format!(
        r#"{{"$schema": "spec.schema.json", "claim": "0 <= \u03ba * \ud835\udeff^2 - 0.5 * \u03ba", "assume": null,
	"forall": {{"\u03ba": {range}, "\uD835\uDEFF": {range}}}, "id": "saved"}}"#
    );
    let pyyaml = "claim: \"0 \\u2264 kappa * delta^2\\\n  \\ - 0.5 * kappa\"\nforall:\n  kappa: &id001\n    \
                  real: !!python/tuple\n    - 1.0e-03\n    - 1000\n    scale: log\n  delta: *id001\nid: saved\n";
    let block = |text: &str| CLEAN.replace("claim: 0 <=", text);
    let files = [
        ("dumped.json", dumped.clone()),
        ("listed.JSON", format!("[{dumped}]")),
        ("pyyaml.yaml", pyyaml.into()),
        ("schema.yaml", format!("$schema: spec.schema.json\n{CLEAN}")),
        ("blank.yaml", CLEAN.replace('\n', "\n\t\n")),
        ("comment.yaml", CLEAN.replace("forall:", "\t# the variables\nforall:\t")),
        ("dash.yaml", block("claim:\n  -\t0 <=")),
        ("first.yaml", block("claim: |\n  \t0\n  <=")),
        ("later.yaml", block("claim: >-\n  0\n\t<=\n \t\n  \t")),
        ("only.yaml", block("claim: >\n\t0 <=")),
    ];
    for (name, text) in files {
        assert_eq!(outcome(name, text.as_bytes()), expected, "{text}");
    }
}

#[test]
fn text_is_kept_as_its_quotes_mean_it() {
    for (written, meant) in [
        (r#""\ud83d\ude00 \\ud83d\\ude00""#, r"😀 \ud83d\ude00"),
        (r"'\ud83d\ude00'", r"\ud83d\ude00"),
        ("|\n  a\tb\n  \tc", "a\tb\n\tc"),
        ("'null'", "null"),
        ("null", ""),
    ] {
        let specs =
            audit().parse("a.yaml", &format!("id: \"null\"\nclaim: 1 < 2\ntitle: {written}")).unwrap();
        let finding = json(&audit().check(&specs[0]));
        assert_eq!([&finding["id"], &finding["title"]], ["null", meant]);
    }
}

#[test]
fn joined_files_keep_their_byte_order_marks() {
    let other = CLEAN.replace("saved", "other");
    let expected = outcome("clean.yaml", format!("{CLEAN}---\n{other}").as_bytes());
    for joint in ["\n\u{feff}---\n", "\u{feff}---\n", "\n---\n\u{feff}", "\r\n\u{feff}# next\r\n---\r\n"] {
        let text = format!("\u{feff}{}{joint}{other}", CLEAN.trim_end());
        assert_eq!(outcome("joined.yaml", text.as_bytes()), expected, "{joint:?}");
    }
}

#[test]
fn json_in_a_folder_is_read_if_it_is_a_spec_even_a_broken_one() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    write("spec.json", r#"{"title": "a \"{\" b", "id": "a", "claim": "1 < 2"}"#);
    write("schema.json", include_str!("../../docs/spec.schema.json"));
    write("report.json", include_str!("../report/format-1.json"));
    write("data.json", &format!(r#"[{{"id": 1, "rows": [{}"#, "0, ".repeat(1 << 20)));
    write("empty.json", "");
    assert_eq!(audit().read(&[folder.path()]).unwrap().len(), 1);
    for broken in
        [r#"{"id": "b", "clam": "1 < 2"}"#, r#"{"id": "b" "claim": "1 < 2""#, r#"{"claim": "1 < 2"}"#]
    {
        write("broken.json", broken);
        assert!(audit().read(&[folder.path()]).unwrap_err().to_string().contains("broken.json:1"));
    }
}

#[test]
fn a_file_may_hold_several_specs() {
    let second = CLEAN.replace("saved", "other").replace("- 0.5", "+ 0.5");
    let both = outcome("both.yaml", format!("{CLEAN}---\n{second}").as_bytes());
    assert_eq!(both, [outcome("a.yaml", CLEAN.as_bytes()), outcome("b.yaml", second.as_bytes())].concat());
}

#[test]
fn unreadable_files_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let error = |path: &std::path::Path| audit().read(&[path]).unwrap_err().to_string();
    assert!(error(folder.path()).contains("no specs found"));
    for (name, bytes, cause) in [
        ("latin.yaml", b"id: a\ntitle: caf\xe9".to_vec(), ":2:11: this is not UTF-8"),
        ("huge.yaml", vec![b'#'; 2 << 20], ": the file is larger"),
    ] {
        std::fs::write(folder.path().join(name), bytes).unwrap();
        assert!(error(&folder.path().join(name)).contains(&format!("{name}{cause}")));
    }
    assert!(error(&folder.path().join("absent.yaml")).contains("absent.yaml"));
}
