//! What a person or a script is told.

use std::fs;
use std::process::Command;

use serde_json::Value;
use shieldwall::spec::Verdict;

use crate::{KNOWN, LEMMAS, PROGRAM, check, descent, real, run, worst_case};

fn printed(arguments: &[&str]) -> String {
    String::from_utf8(run(arguments).stdout).unwrap()
}

#[test]
fn the_worst_case_stands_beside_the_bound_whether_or_not_the_claim_holds() {
    for (bound, verdict) in [(0.05, Verdict::Proved), (0.04, Verdict::Refuted), (0.001, Verdict::Refuted)] {
        let finding = check(&descent("{ values: [5] }", &format!("f(x[N]) - f(best) <= {bound}")));
        assert_eq!(finding.verdict(), verdict);
        let found = &worst_case(&finding)["bounds"][0];
        assert!((real(&found["worst"]) - 1.0 / 22.0).abs() < 1e-7, "{found}");
        assert_eq!((real(&found["claimed"]), &found["at"]["N"]), (bound, &"5".into()));
    }
}

/// The printed proof is in the spec's own language, so the judge can test each line and the sum.
#[test]
fn a_printed_proof_is_true_line_by_line_and_adds_up() {
    let finding = check(&descent("{ values: [1] }", "f(x[N]) - f(best) <= 1/5"));
    let (found, mut sum) = (worst_case(&finding), Vec::new());
    let case = &found["proofs"][0]["cases"][0];
    for term in case["terms"].as_array().unwrap() {
        let [weight, name, inequality] =
            ["weight", "name", "inequality"].map(|key| term[key].as_str().unwrap());
        let (greater, lesser) = inequality.split_once(" >= ").or(inequality.split_once(" > ")).unwrap();
        sum.push(format!("({weight}) * ({greater} - ({lesser}))"));
        let expected = if name == "the claim fails" { Verdict::Refuted } else { Verdict::Proved };
        assert_eq!(check(&descent("{ values: [1] }", inequality)).verdict(), expected, "{inequality}");
    }
    // The exponential keeps the prover away, and leaves the identity to drawn functions.
    let identity = format!("exp(abs({} - ({}))) < 1 + 1e-9", sum.join(" + "), case["sum"].as_str().unwrap());
    let audit = shieldwall::audit::Audit::new(shieldwall::experiments::Registry::paper()).cases(100);
    let tested = audit.check(&audit.parse("sum.yaml", &descent("{ values: [1] }", &identity)).unwrap()[0]);
    assert_eq!(tested.verdict(), Verdict::Holds, "{tested}");
}

#[test]
fn the_terminal_names_the_inequalities_and_says_what_was_only_sampled() {
    let proved = printed(&["audit", KNOWN, "--only", "long-step"]);
    for words in
        ["worst case 0.32, against a claim of at most 0.320032", "f is smooth and convex", "the claim fails"]
    {
        assert!(proved.contains(words), "{proved}");
    }
    let sampled = printed(&["audit", LEMMAS, "--only", "free-constants", "--cases", "10"]);
    assert!(
        sampled.starts_with("holds") && sampled.contains("each sampled value of L, h was settled"),
        "{sampled}"
    );
}

#[test]
fn every_witness_replays_and_fits_its_dimension() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("false.yaml");
    fs::write(&file, include_str!("known.yaml").replace("factor: 1.0001", "factor: 0.9999")).unwrap();
    let report: Value = serde_json::from_str(&printed(&[
        "audit",
        file.to_str().unwrap(),
        "--cases",
        "1",
        "--format",
        "json",
    ]))
    .unwrap();
    for result in report["results"].as_array().unwrap() {
        assert!(real(&result["witness"]["d"]) <= 6.0, "{result}");
        let line = result["replay"].as_str().unwrap().replacen("shieldwall", "\"$0\"", 1) + " --format json";
        let replayed = Command::new("sh").args(["-c", &line, PROGRAM]).output().unwrap().stdout;
        let replayed: Value = serde_json::from_slice(&replayed).unwrap();
        assert_eq!(replayed["results"][0]["verdict"], "refuted", "{line}");
    }
}
