//! Verdicts on claims of expressions alone.

use shieldwall::spec::Verdict::{Holds, Inconclusive, Refuted, Vacuous};

use crate::support::{assert_verdict, audit, check, check_with, json, number};

const UNIT: &str = "forall: { x: { real: [0, 1] } }\n";

#[test]
fn rounding_never_decides() {
    for claim in [
        "1 + 1e-30 <= 1",
        "1 + 1e-2000 <= 1",
        "sqrt(2) + 1e-300 <= sqrt(2)",
        "0.1 + 0.2 > 0.3",
        "exp(1e-40) == 1",
    ] {
        assert_verdict(Refuted, &format!("claim: {claim}"));
    }
    for claim in [
        "0.1 + 0.2 == 0.3",
        "1e20 + 1 - 1e20 == 1",
        "1 < 1 + 1e-2000",
        "floor(0.29 * 100) == 29",
        "1e-400 * 1e400 == 1",
    ] {
        assert_verdict(Holds, &format!("claim: {claim}"));
    }
}

#[test]
fn a_tie_satisfies_the_weak_relations_and_an_exact_one_breaks_the_strict() {
    for claim in ["sqrt(2)^2 == 2", "ln(exp(1/3)) <= 1/3", "ln(8) >= 3 * ln(2)"] {
        assert_eq!(assert_verdict(Holds, &format!("claim: {claim}")).verdict(), Holds, "a tie is no proof");
    }
    for claim in ["1/3 < 1/3", "pi > pi", "sqrt(4/9) < 2/3", "not 0.1 * 3 == 0.3", "8^(1/3) < 2"] {
        assert_verdict(Refuted, &format!("claim: {claim}"));
    }
    // True, by less than 4096 bits can see: it must not be refuted as a tie.
    assert_verdict(Holds, "claim: sqrt(2) < sqrt(2) + exp(-5000)");
    // False, though its digits cancel: it must not pass as a tie.
    assert_verdict(Refuted, "claim: exp(1e5) + 1 - exp(1e5) <= 0");
}

#[test]
fn what_is_undefined_never_passes() {
    for claim in [
        "ln(x - 2) <= 1",
        "not sqrt(x - 2) > 1",
        "1 / x >= 1",
        "max(0, ln(x - 2)) >= 0",
        "0 * (1 / x) == 0",
        "(x - 2)^0.5 >= 0",
    ] {
        let finding = assert_verdict(Inconclusive, &format!("{UNIT}claim: {claim}"));
        assert!(finding.to_string().contains("undefined"), "{finding}");
    }
    assert_verdict(Inconclusive, &format!("{UNIT}assume: ln(x - 1/2) < 9\nclaim: x <= 1"));
    assert_verdict(Holds, &format!("{UNIT}let: {{ y: 1 / x }}\nassume: x > 0\nclaim: y >= 1"));
    assert_verdict(Holds, &format!("{UNIT}claim: x == 0 or 1 / x >= 1"));
    assert_verdict(Refuted, &format!("{UNIT}claim: 1 / x >= 2"));
}

#[test]
fn hypotheses_that_nothing_meets_are_vacuous() {
    let finding = assert_verdict(Vacuous, &format!("{UNIT}assume: x > 1\nclaim: x < 0"));
    assert_eq!(json(&finding)["cases"], 0);
    assert_verdict(Vacuous, "assume: 1 > 2\nclaim: 1 > 2");
    assert_verdict(Vacuous, "forall: { n: { int: [1, 5] }, m: { int: [n + 10, 9] } }\nclaim: n < 0");
}

#[test]
fn corners_are_tried() {
    let domain =
        "forall: { x: { real: [1/3, sqrt(2)] }, n: { int: [2, 1e15], scale: log }, y: { real: [0, x] } }\n";
    let finding = assert_verdict(Refuted, &format!("{domain}claim: x > 1/3 or n < 1e15 or y < x"));
    assert_eq!(finding.witness("n"), Some("1000000000000000"));
    assert!(finding.witness("y").unwrap().starts_with("0.33333333333333333333"));
}

#[test]
fn the_search_finds_narrow_violations_under_any_seed() {
    let narrow = [
        format!("{UNIT}claim: abs(x - 0.7182818) >= 1e-9"),
        format!("{UNIT}claim: (x - 0.123456)^2 - 1e-18 >= 0"),
        "forall: { x: { real: [0, 1] }, y: { real: [1e-6, 1e6], scale: log } }\nclaim: (x - 0.4)^2 + (ln(y) - 3 * x)^2 > 1e-10".into(),
        "forall: { n: { int: [1, 1e12] } }\nclaim: abs(n - 314159265358) >= 1".into(),
    ];
    for (seed, body) in (0..4).flat_map(|seed| narrow.iter().map(move |body| (seed, body))) {
        assert_eq!(check_with(&audit().seed(seed), body).verdict(), Refuted, "seed {seed}: {body}");
    }
}

#[test]
fn ranges_beyond_doubles_are_sampled_inside() {
    assert_verdict(Refuted, "forall: { x: { real: [1, 1 + 1e-30] } }\nclaim: abs(x - 1 - 3e-31) > 1e-32");
    assert_verdict(
        Refuted,
        "forall: { x: { real: [1e400, 1e500], scale: log } }\nclaim: x < 1e420 or x > 1e430",
    );
    assert_verdict(
        Refuted,
        "forall: { x: { real: [1e-500, 1], scale: log } }\nclaim: x < 1e-430 or x > 1e-420",
    );
}

#[test]
fn witnesses_shrink_to_simple_values_that_meet_the_hypotheses() {
    let finding = check(
        "forall: { n: { int: [1, 1e9] }, x: { real: [-5, 50] } }\nassume: x > 2.4\nclaim: n < 537 or x > 3.3",
    );
    assert_eq!((finding.witness("n"), finding.witness("x")), (Some("537"), Some("3")));
    assert!(json(&finding)["confirmed_bits"].as_u64() >= Some(128));
}

#[test]
fn the_verdict_ignores_expect() {
    for expect in ["holds", "refuted", "vacuous"] {
        let finding = check(&format!("{UNIT}claim: x < 1/2\nexpect: {expect}"));
        assert_eq!((finding.verdict(), finding.is_as_expected()), (Refuted, expect == "refuted"));
    }
}

#[test]
fn discards_ranges_and_margins_are_reported() {
    let finding = json(&check_with(
        &audit().cases(4000),
        &format!("{UNIT}assume: 0.5 <= x <= 0.75\nclaim: [x <= 3, x <= 1e4]"),
    ));
    assert_eq!(finding["cases"], 4000);
    // A quarter of uniform draws pass, and fewer of those that favour the edges.
    assert!((11_000..18_000).contains(&finding["counts"]["discarded"].as_u64().unwrap()));
    let (covered, slack) = (&finding["coverage"][0], &finding["slack"]);
    assert!(
        (0.5..0.501).contains(&number(&covered["least"]))
            && (0.749..=0.75).contains(&number(&covered["greatest"]))
    );
    assert!(
        (number(&slack[0]["ratio"]) - 0.25).abs() < 1e-6 && (number(&slack[0]["margin"]) - 2.25).abs() < 1e-6
    );
    assert_eq!((slack[0]["weak"].as_bool(), slack[1]["weak"].as_bool()), (Some(false), Some(true)));
}

#[test]
fn a_strict_bound_broken_by_a_tie_has_no_margin_left() {
    // The sides meet only at x = 1, which is not the first point tried.
    let finding = json(&assert_verdict(Refuted, &format!("{UNIT}claim: (1 - x)^2 < 2 * (1 - x)")));
    assert_eq!(number(&finding["slack"][0]["margin"]), 0.0);
}

#[test]
fn a_control_must_be_refuted() {
    let spec = format!("{UNIT}let: {{ c: 2 }}\nassume: x <= 1/2\nclaim: c * x <= 1\ncontrols:\n");
    for control in [
        "{ let: { c: 2.001 } }",
        "{ assume: [] }",
        "{ claim: c * x < 1 }",
        "{ forall: { x: { values: [-1] } }, let: { c: -2 } }",
    ] {
        assert!(assert_verdict(Holds, &format!("{spec}  - {control}")).is_as_expected(), "{control}");
    }
    let survivor = check(&format!("{spec}  - {{ name: weaker, let: {{ c: 1 }} }}"));
    assert!(
        !survivor.is_as_expected() && survivor.verdict() != Holds && survivor.to_string().contains("weaker")
    );
}

#[test]
fn results_do_not_depend_on_the_threads() {
    let bodies = [
        format!("{UNIT}assume: x > 0.9\nclaim: x^x <= 1"),
        format!("{UNIT}claim: abs(x - 0.3141) > 1e-7"),
        format!("{UNIT}run: {{ experiment: toy, with: {{ x: x }} }}\nclaim: root <= 1.1 - x / 5"),
    ];
    for body in bodies {
        let with = |threads| {
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| check(&body))
        };
        assert_eq!(with(1), with(5));
    }
}

#[test]
fn wall_delta_inverts_its_equation() {
    assert_verdict(
        Holds,
        "claim: [wall_delta(1/2) == 1/2, wall_delta(1/8) == 1/4, wall_delta(2^-100 / 100) == 2^-100]",
    );
    assert_verdict(Refuted, "claim: wall_delta(1/8) <= 1/4 - 1e-60");
    assert_verdict(Inconclusive, "claim: wall_delta(0) <= 1");
}
