use std::fs;

use tempfile::TempDir;

use crate::program::{assert_refused, json, real, run, text};

const METHODS: [&str; 3] = ["parallel", "smoothing", "subgradient"];
/// max(|x − 1|, |y + 2|) + 5.
const SQUARE: &str = "slopes: [[1, 0], [-1, 0], [0, 1], [0, -1]]\noffsets: [4, 6, 7, 3]\nradius: 2.5\n";

pub fn saved(folder: &TempDir, name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    fs::write(&path, contents).unwrap();
    path.to_str().unwrap().into()
}

#[test]
fn a_hundred_dimensions_take_at_most_400_rounds() {
    for name in ["l2-norm", "l1-norm", "max-norm", "max-affine"] {
        let result = json(&format!("minimize {name} --dim 100 --eps 0.03"));
        assert!(real(&result["value"]) <= 0.03 && result["depth"].as_u64().unwrap() <= 400, "{name}");
        assert_eq!(result["x"].as_array().unwrap().len(), 100);
        assert_eq!(result["stop"], "weight-reached");
    }
}

#[test]
fn every_method_reaches_the_published_optima() {
    // Each ε is at most a tenth of the gap at the start, but for Mifflin1, whose gap is LR/260.
    let cases = [
        ("cb2", 0.1, 1.9522245),
        ("cb3", 1.8, 2.0),
        ("dem", 0.5, -3.0),
        ("ql", 1.0, 7.2),
        ("lq", 0.1, -2f64.sqrt()),
        ("mifflin1", 0.15, -1.0),
        ("maxl", 1.0, 0.0),
        ("goffin", 100.0, 0.0),
        ("mxhilb", 0.4, 0.0),
        ("l1hilb", 4.0, 0.0),
    ];
    for (name, eps, optimum) in cases {
        for method in METHODS {
            let gap =
                real(&json(&format!("minimize {name} --eps {eps} --method {method}"))["value"]) - optimum;
            assert!((0.0..=eps).contains(&gap), "{name}, {method}: {gap}");
        }
    }
}

#[test]
fn every_method_minimises_the_functions_of_the_lower_bound() {
    for name in ["nemirovski", "shielded"] {
        for method in METHODS {
            // With four vectors the start is about 1/2 above the minimum.
            let result = json(&format!("minimize {name} --dim 5 --eps 0.1 --method {method}"));
            let optimum = real(&result["optimum"]);
            assert!(optimum < -0.3 && (0.0..=0.1).contains(&(real(&result["value"]) - optimum)), "{result}");
        }
    }
}

#[test]
fn a_run_at_256_bits_reaches_eps_and_agrees_with_one_at_512() {
    let at = |precision| json(&format!("minimize l2-norm --dim 3 --eps 0.2 --precision {precision}"));
    let [double, coarse, fine] = ["f64", "256", "512"].map(at);
    assert!(real(&coarse["value"]) <= 0.2);
    assert!((real(&double["value"]) - real(&coarse["value"])).abs() < 1e-10);
    let digits = |result: &serde_json::Value| result["x"][0].as_str().unwrap()[..70].to_owned();
    assert_eq!((digits(&coarse), &coarse["depth"]), (digits(&fine), &fine["depth"]));
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let on = |jobs| json(&format!("minimize max-affine --dim 60 --eps 0.1 --seed 7 --jobs {jobs}"));
    assert_eq!(on(1), on(3));
}

#[test]
fn a_file_gives_the_same_result_however_it_is_saved() {
    let folder = TempDir::new().unwrap();
    let result =
        |name, contents: &[u8]| json(&format!("minimize {} --eps 0.1", saved(&folder, name, contents)));
    let clean = result("square.yaml", SQUARE.as_bytes());
    let (x, y) = (real(&clean["x"][0]), real(&clean["x"][1]));
    assert!((real(&clean["value"]) - 5.0 - f64::max((x - 1.0).abs(), (y + 2.0).abs())).abs() < 1e-14);
    assert!(real(&clean["value"]) <= 5.1);
    let windows = format!("\u{feff}{}", SQUARE.replace('\n', "\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let pasted = SQUARE.replace('-', "−").replace("2.5", "\"25e-1\"");
    let as_json = r#"{"slopes": [[1,0], [-1,0], [0,1], [0,-1]], "offsets": [4, 6, 7, 3], "radius": 2.5}"#;
    let forms = [
        ("a.YML", windows.as_bytes()),
        ("b.yaml", &utf16),
        ("c", pasted.as_bytes()),
        ("d.json", as_json.as_bytes()),
    ];
    for (name, contents) in forms {
        assert_eq!(result(name, contents), clean, "{name}");
    }
}

#[test]
fn an_ambiguous_or_wrong_file_is_refused() {
    let folder = TempDir::new().unwrap();
    let cases = [
        (SQUARE.replace("2.5", "2,5"), "comma"),
        (SQUARE.replace("radius", "raduis"), "radius"),
        (SQUARE.replace("[4,", "[.nan,"), "bad.yaml:2:"),
        (String::new(), "bad.yaml"),
    ];
    for (contents, cause) in cases {
        assert_refused(&format!("minimize {} --eps 0.1", saved(&folder, "bad.yaml", contents)), cause);
    }
    assert_refused(
        &format!("minimize {} --eps 0.1 --dim 3", saved(&folder, "good.yaml", SQUARE)),
        "must be 2",
    );
}

#[test]
fn a_function_with_no_minimum_ends_with_a_warning() {
    let folder = TempDir::new().unwrap();
    let slope = saved(&folder, "slope.yaml", "slopes: [[1]]\noffsets: [0]\nradius: 1");
    let output = run(&format!("minimize {slope} --eps 0.05"));
    assert!(
        output.status.success() && String::from_utf8_lossy(&output.stderr).contains("no minimiser within")
    );
}

#[test]
fn the_text_names_the_reason_for_stopping() {
    assert!(text("minimize lq --eps 1").contains("stopped  the total weight A reached R²/ε"));
    assert!(text("minimize l1-norm --eps 1").contains("stopped  ε ≥ LR"));
}

#[test]
fn bad_requests_are_refused_with_their_cause() {
    let cases = [
        ("l2-norm --eps 0", "--eps is 0"),
        ("l2-norm --eps -1", "--eps is -1"),
        ("l2-norm --eps nan", "--eps"),
        ("l2-norm --eps 1e-400", "range of the precision"),
        ("l2-norm --eps 1e-9", "raise ε"),
        ("l2-norm --eps 0.1 --dim 0", "at least 1"),
        ("l2-norm --eps 0.1 --dim 1e12", "4 GiB"),
        ("l2-norm --eps 0.1 --constants paper", "samples a round"),
        ("cb2 --eps 0.1 --dim 3", "must be 2"),
        ("l3-norm --eps 0.1", "l2-norm, l1-norm"),
        ("missing.yaml --eps 0.1", "missing.yaml"),
    ];
    for (arguments, cause) in cases {
        assert_refused(&format!("minimize {arguments}"), cause);
    }
}

#[test]
fn a_large_constant_term_keeps_the_digits_of_the_value() {
    use shieldwall::scalar::Float;
    let folder = TempDir::new().unwrap();
    let number = |text: &str| Float::with_val(4000, Float::parse(text).unwrap());
    let zeros = |count| "0".repeat(count);
    // max(x + c, 2 − x + c) is least at x = 1, where it is c + 1.
    for (count, precision) in [(15, "f64"), (19, "f64"), (300, "f64"), (19, "64"), (900, "128")] {
        let offsets = format!("[1{0}0, 1{0}2]", zeros(count));
        let path =
            saved(&folder, "high.yaml", format!("slopes: [[1], [-1]]\noffsets: {offsets}\nradius: 2\n"));
        let result = json(&format!("minimize {path} --eps 0.2 --precision {precision}"));
        let gap = number(result["value"].as_str().unwrap()) - number(&format!("1{}1", zeros(count)));
        let distance = (real(&result["x"][0]) - 1.0).abs();
        assert!(distance <= 0.2 && (gap.to_f64() - distance).abs() < 1e-13, "{count}: {result}");
    }
}
