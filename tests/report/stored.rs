//! `format-1.json` is a report of the first release. It is never regenerated.

use serde_json::Value;

use crate::support::{Desk, assert_has};

const FORMAT_1: &str = include_str!("format-1.json");

/// Later releases may add keys, and must keep these.
fn assert_within(stored: &Value, read: &Value) {
    match stored {
        Value::Object(fields) => fields.iter().for_each(|(key, value)| assert_within(value, &read[key])),
        Value::Array(items) => items.iter().enumerate().for_each(|(at, item)| assert_within(item, &read[at])),
        _ => assert_eq!(stored, read),
    }
}

#[test]
fn a_format_1_report_opens_with_nothing_lost() {
    let desk = Desk::new();
    desk.write("old.json", FORMAT_1);
    let mut stored: Value = serde_json::from_str(FORMAT_1).unwrap();
    stored["summary"].as_object_mut().unwrap().remove("conclusion");
    assert_within(&stored, &desk.json("report old.json --out new"));
    assert_has(&desk.read("new/index.html"), &["Squaring never shrinks a number"]);
}

#[test]
fn unknown_keys_and_a_windows_encoding_do_no_harm() {
    let desk = Desk::new();
    desk.write("old.json", FORMAT_1);
    let text = format!(
        "\u{feff}{}",
        FORMAT_1.replace(r#""verdict":"#, r#""novel": 1, "verdict":"#).replace('\n', "\r\n")
    );
    std::fs::write(desk.path("new.json"), text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>())
        .unwrap();
    assert_eq!(desk.json("report new.json"), desk.json("report old.json"));
}

#[test]
fn what_is_not_a_whole_report_is_refused() {
    let desk = Desk::new();
    for (text, cause) in [
        (r#"{ "format": 2 }"#.into(), "a newer shieldwall wrote it"),
        (FORMAT_1[..500].into(), "cut short"),
        (r#"{ "specs": [] }"#.into(), "not an audit's report"),
        (FORMAT_1.replace(r#""specs": 7"#, r#""specs": 8"#), "it must hold 8 results"),
        (
            FORMAT_1.replace(r#""shard": null"#, r#""shard": { "index": 0, "count": 0 }"#),
            "there is no shard 0/0",
        ),
        (FORMAT_1.replacen(r#""id": "undefined""#, r#""id": "tight-bound""#, 1), "different ids"),
    ] {
        desk.write("bad.json", &text);
        desk.refuses("report bad.json", cause);
    }
    desk.refuses("report absent.json", "absent.json");
}
