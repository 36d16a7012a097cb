//! When a claim is `proved`, and when it is not.

use shieldwall::spec::Verdict::{Holds, Inconclusive, Proved, Refuted, Vacuous};

use crate::support::{PROVABLE, audit, check, json, run};

const UNIT: &str = "forall: { x: { real: [0, 1] } }\n";

#[test]
fn each_rule_proves_its_claim_and_not_its_control() {
    let audit = audit();
    for spec in audit.parse("provable.yaml", include_str!("provable.yaml")).unwrap() {
        let finding = audit.check(&spec);
        assert!(finding.verdict() == Proved && finding.is_as_expected(), "{finding}");
    }
}

#[test]
fn most_of_the_papers_true_steps_are_proved() {
    let folder = tempfile::tempdir().unwrap();
    let export = crate::support::export(folder.path(), &[]);
    let ids = |list: &str, verdict: &str| -> Vec<_> {
        let entries = export[list].as_array().unwrap().iter();
        entries.filter(|it| it["verdict"] == verdict).map(|it| it["id"].as_str().unwrap()).collect()
    };
    let (proved, unproved) = (ids("exported", "proved"), ids("skipped", "holds"));
    assert!(proved.len() >= 4 * unproved.len(), "{unproved:?}");
    assert!(proved.contains(&"wall-closing-inequality") && proved.contains(&"bracket-chain-repaired"));
    assert_eq!([ids("skipped", "refuted"), ids("skipped", "proved")].concat(), [""; 0]);
}

#[test]
fn a_proof_names_its_domain() {
    let finding = check("forall: { n: { int: [2, 9] }, x: { real: [0, n] } }\nassume: x > 1\nclaim: x^2 > x");
    let proof = &json(&finding)["proof"];
    assert_eq!(finding.verdict(), Proved);
    assert_eq!(proof["domain"], "n in integers in [2, 9], x in [0, n], where x > 1");
    assert_eq!(proof["covered"], "1");
}

/// √(3 + 2√2) = 1 + √2, which neither enclosures nor the normal form can see inside a logarithm.
const HIDDEN_ZERO: &str =
    "(ln(sqrt(3 + 2 * sqrt(2))) * pi - pi * ln(1 + sqrt(2)) + exp(sqrt(3 + 2 * sqrt(2))) - exp(1 + sqrt(2)))";

#[test]
fn a_tie_is_no_proof() {
    for claim in
        [format!("x * {HIDDEN_ZERO} == 0"), "sqrt(2) * (1 + x) + exp(-5000) <= sqrt(2) * (1 + x)".into()]
    {
        assert_ne!(check(&format!("{UNIT}claim: {claim}")).verdict(), Proved, "{claim}");
    }
}

#[test]
fn an_unfinished_proof_gives_the_share_that_it_covered() {
    let finding = check(&format!("{UNIT}claim: max(0, x - 1/4) >= {HIDDEN_ZERO}"));
    let covered: f64 = json(&finding)["proof"]["covered"].as_str().unwrap().parse().unwrap();
    assert_eq!(finding.verdict(), Holds);
    assert!((0.74..=0.75).contains(&covered), "{covered}");
}

#[test]
fn an_empty_domain_is_never_proved() {
    for hypotheses in ["x > 1", "[x < 1/2, x > 1/2]", "x^2 + 1 <= x"] {
        assert_eq!(check(&format!("{UNIT}assume: {hypotheses}\nclaim: x <= 1")).verdict(), Vacuous);
    }
    // Every case meets this by the rule for ties, and none meets it in truth.
    assert_ne!(check(&format!("{UNIT}assume: pi + exp(-5000) <= pi\nclaim: x <= 1")).verdict(), Proved);
}

#[test]
fn a_narrow_hypothesis_does_not_hide_a_violation() {
    let finding = check(&format!("{UNIT}assume: abs(x - 0.3141592) <= 1e-9\nclaim: x >= 1/2"));
    assert_eq!(finding.verdict(), Refuted);
}

#[test]
fn one_integer_in_a_billion_is_found() {
    let finding = check("forall: { n: { int: [1, 1e9] } }\nclaim: min(1, abs(n - 314159265)) > 0");
    assert_eq!(finding.witness("n"), Some("314159265"));
}

#[test]
fn a_claim_that_fails_at_one_fraction_is_refuted_there() {
    let plane = "forall: { x: { real: [0, 1] }, y: { real: [-9, 9] } }\n";
    for (domain, claim, place) in [
        (UNIT, "claim: (x - 1/3)^2 > 0", "--at x=1/3"),
        (UNIT, "claim: x^2 * (1 - x) < 4/27", "--at x=2/3"),
        (UNIT, "claim: abs(113 * x - 16) > 0", "--at x=16/113"),
        (UNIT, "assume: 7 * x == 3\nclaim: x >= 1/2", "--at x=3/7"),
        (plane, "claim: (3 * x - 1)^2 + (7 * y + 22)^2 > 0", "--at x=1/3 --at y=-22/7"),
    ] {
        let finding = check(&format!("{domain}{claim}"));
        assert_eq!(finding.verdict(), Refuted, "{claim}");
        assert!(json(&finding)["replay"].as_str().unwrap().ends_with(place), "{claim}");
    }
}

#[test]
fn a_fraction_that_is_excluded_or_allowed_to_tie_refutes_nothing() {
    for claim in ["claim: x^2 * (1 - x) <= 4/27", "assume: not 3 * x == 1\nclaim: (x - 1/3)^2 > 0"] {
        assert!(matches!(check(&format!("{UNIT}{claim}")).verdict(), Holds | Proved), "{claim}");
    }
}

#[test]
fn a_pole_or_an_undecided_tie_at_one_fraction_is_inconclusive() {
    for claim in ["abs(1 / (x - 1/7)) >= 1", "(atan(3 * x / 2) + atan(1/3) - pi / 4)^2 > 0"] {
        assert_eq!(check(&format!("{UNIT}claim: {claim}")).verdict(), Inconclusive, "{claim}");
    }
}

/// Both terms are e at x = 1/3.
#[test]
fn a_tie_at_one_fraction_that_algebra_shows_refutes_a_strict_claim() {
    let finding = check(&format!("{UNIT}claim: (exp(3 * x) - exp(1/2)^2)^2 > 0"));
    assert_eq!((finding.verdict(), finding.exact_witness("x")), (Refuted, Some("1/3")));
}

#[test]
fn a_narrow_gap_in_the_definition_is_inconclusive() {
    let finding = check(&format!("{UNIT}claim: 0 * sqrt(abs(x - 0.3141592) - 1e-9) <= 1"));
    assert_eq!(finding.verdict(), Inconclusive);
}

#[test]
fn a_control_may_be_false_in_a_narrow_place() {
    let control = "controls:\n  claim: max(0, 1e-9 - abs(x - 0.3141592)) <= 0";
    assert!(check(&format!("{UNIT}claim: x <= 1\n{control}")).is_as_expected());
}

#[test]
fn claims_past_the_limits_still_get_a_verdict() {
    let lines = |count, line: fn(usize) -> String| (1..count).map(line).collect::<String>();
    let first = "forall:\n  x0: { real: [0, 1] }\n";
    for body in [
        format!("{first}let:\n{}claim: x79 >= 0", lines(80, |n| format!("  x{n}: x{0} + x{0}\n", n - 1))),
        format!(
            "{first}{}claim: x59 >= x0",
            lines(60, |n| format!("  x{n}: {{ values: [x{0} + x{0}] }}\n", n - 1))
        ),
        format!("{first}{}claim: x69 >= 0", lines(70, |n| format!("  x{n}: {{ real: [0, 1] }}\n"))),
        format!("{first}  k: {{ values: [{}1] }}\nclaim: k * x0 <= k", lines(240, |n| format!("{n}/7, "))),
        format!("{first}claim: (1 + x0)^1000 * (2 + x0)^(1e6) >= (2 + x0)^(1e6)"),
    ] {
        assert!(check(&body).verdict().satisfies(Holds), "{body}");
    }
}

#[test]
fn proofs_do_not_depend_on_the_threads() {
    let results = |jobs| {
        let output =
            run(&["audit", PROVABLE, "--only", "*i*n*", "--cases", "20", "--format", "json", "--jobs", jobs]);
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["results"].take()
    };
    let alone = results("1");
    assert!(alone[0]["proof"]["boxes"].is_u64());
    assert_eq!(alone, results("3"));
}
