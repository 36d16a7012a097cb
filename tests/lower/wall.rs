use serde_json::json;

use crate::program::{assert_refused, json, real, text};

const SAMPLE: &str = include_str!("../../examples/wall.yaml");

/// The command on a file that holds `bytes`, and the file's guard.
fn command(bytes: impl AsRef<[u8]>) -> (String, tempfile::NamedTempFile) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    (format!("wall {}", file.path().display()), file)
}

#[test]
fn the_example_has_the_values_of_the_formulas() {
    let points = &json("wall examples/wall.yaml")["points"];
    // 2·0.64^1.5 outside the cones, and −αδ + (1+α)κ/2 at v₁/2.
    for (point, wall, nemirovski) in [(&points[0], 1.024f64, -0.01), (&points[1], -0.05, 0.49)] {
        let found = ["wall", "nemirovski", "value", "duality_gap"].map(|key| real(&point[key]));
        let expected = [wall, nemirovski, wall.max(nemirovski), 0.0];
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-15), "{found:?}");
    }
    assert_eq!(points[0]["gradient"], points[0]["wall_gradient"]);
    assert_eq!(points[1]["gradient"], json!(["1", "0", "0"]));
    assert!((real(&points[1]["wall_gradient"][0]) - 0.15).abs() < 1e-15);
    assert!(text("wall examples/wall.yaml").contains("point 2"));
}

#[test]
fn decimals_are_read_at_the_working_precision() {
    let found = json("wall examples/wall.yaml --precision 512");
    let wall =
        rug::Float::with_val(512, rug::Float::parse(found["points"][0]["wall"].as_str().unwrap()).unwrap());
    assert!((wall * 1000u32 - 1024u32).abs() < 1e-148);
}

#[test]
fn files_as_people_save_them_give_the_same_result() {
    let utf16: Vec<u8> = format!("\u{feff}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let as_json = r#"{"kappa":"0.1","delta":2.5e-1,"gamma":0.01,"vectors":[[1,0,0],[0,1,0]],"points":[[0,0,0.64],[0.5,0,0]]}"#;
    let greek = SAMPLE.replace("kappa:", "κ:").replace("delta:", "δ:").replace("gamma:", "γ:");
    let windows = format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n").replace("0.5,", ".5,"));
    for bytes in [utf16, as_json.into(), greek.into(), windows.into()] {
        let (line, _file) = command(bytes);
        assert_eq!(json(&line), json("wall examples/wall.yaml"));
    }
}

#[test]
fn faults_are_given_with_their_line_and_cause() {
    for (good, bad, cause) in [
        ("kappa:", "kapa:", "`kappa`"),
        ("gamma: 0.01\n", "", "`gamma` is missing"),
        ("gamma:", "κ:", "twice"),
        ("[0, 1, 0]", "[0, 1, 0.1]", "not orthonormal"),
        ("[0, 1, 0]", "[0, 1, 0.1]", ":7"),
        ("[0.5, 0, 0]", "[0.5, 0.9, 0]", "point 2 is outside the unit ball"),
        ("[0.5, 0, 0]", "[0,5, 0, 0]", "decimal comma"),
        ("[0.5, 0, 0]", "[.nan, 0, 0]", "not a number"),
        ("  - [0, 1, 0]\n", "  - [0, 1, 0]\n  - [0, 0, 1]\n", "less than the dimension"),
    ] {
        let (line, _file) = command(SAMPLE.replace(good, bad));
        assert_refused(&line, cause);
    }
    assert_refused("wall no-such-file.yaml", "no-such-file.yaml");
}
