//! What `shieldwall export` writes. These tests need no Coq.

use std::fs;

use crate::support::{REFUTABLE, export, run};

/// The text outside comments, as Coq reads it: comments nest, and hold strings.
fn code(text: &str) -> String {
    let (mut code, mut depth, mut in_string) = (String::new(), 0, false);
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '"' => in_string = !in_string,
            '(' if !in_string && letters.next_if_eq(&'*').is_some() => depth += 1,
            '*' if !in_string && letters.next_if_eq(&')').is_some() => depth -= 1,
            _ if depth == 0 => code.push(letter),
            _ => {}
        }
    }
    assert!(depth == 0 && !in_string, "{text}");
    code
}

#[test]
fn nothing_is_admitted_and_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    export(folder.path(), &[REFUTABLE]);
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let awkward = read("refuted_awkward_names.v");
    assert!(awkward.contains("Axiom oops"));
    assert_eq!([awkward.matches("(*").count(), awkward.matches("*)").count()], [1, 1]);
    for name in read("_CoqProject").lines().skip(1) {
        let code = code(&read(name));
        for word in ["Admitted", "admit", "Axiom", "Parameter", "Conjecture", "Unset"] {
            assert!(!code.contains(word), "{name} has {word}");
        }
    }
}

#[test]
fn a_theorem_states_its_claim_and_that_it_is_defined() {
    let folder = tempfile::tempdir().unwrap();
    let spec = folder.path().join("claim.yaml");
    let claim = "forall: { n: { int: [2, 9] }, R: { real: [0.5, n] } }\nlet: { t: n - (R - 1) }\nassume: R > 2\nclaim: ln(R) / t > 0";
    fs::write(&spec, format!("id: a-b\n{claim}\n---\nid: A.b\nclaim: 1 < 2")).unwrap();
    let listed = export(folder.path(), &[spec.to_str().unwrap()]);
    let text = fs::read_to_string(folder.path().join("proved_a_b.v")).unwrap();
    let expected = "Theorem proved_a_b : forall n R' : R, integer n -> 2 <= n <= 9 -> 1 / 2 <= R' <= n -> \
                    let t := n - (R' - 1) in 2 < R' -> (0 < R' /\\ 0 <> t) /\\ 0 < ln R' / t. Proof.";
    assert!(text.split_whitespace().collect::<Vec<_>>().join(" ").contains(expected), "{text}");
    assert_eq!(listed["exported"][1]["file"], "proved_A_b_1.v");
}

#[test]
fn what_is_not_exported_is_listed_with_the_reason() {
    let folder = tempfile::tempdir().unwrap();
    let spec = folder.path().join("claims.yaml");
    let specs = [
        ("claim: sqrt(2)^2 == 2", "neither proved nor refuted"),
        ("claim: 1e-9000 > 0", "too long"),
        ("forall: { n: { int: [1, 9] } }\nclaim: (-1)^n > 0", "no certificate"),
        (
            "forall: { x: { real: [0, 1] } }\nclaim: x < 0.9\nprobability: { fails_at_most: 0.5 }",
            "probability",
        ),
    ];
    let text = specs.iter().enumerate().map(|(at, (body, _))| format!("---\nid: s{at}\n{body}\n"));
    fs::write(&spec, text.collect::<String>()).unwrap();
    let listed = export(folder.path(), &[spec.to_str().unwrap()]);
    for (at, (_, reason)) in specs.iter().enumerate() {
        assert!(listed["skipped"][at]["reason"].as_str().unwrap().contains(reason), "{listed}");
    }
    let not_a_folder = run(&["export", REFUTABLE, "--coq", spec.to_str().unwrap()]);
    assert_eq!(not_a_folder.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&not_a_folder.stderr).contains("claims.yaml"));
}
