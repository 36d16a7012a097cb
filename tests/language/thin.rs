//! Hypotheses that random draws do not meet, and witnesses that no double can hold.

use shieldwall::spec::Verdict::{Holds, Inconclusive, Proved, Refuted, Vacuous};

use crate::support::{assert_verdict, audit, check_with, json, number};

const SQUARE: &str = "forall: { x: { real: [-3, 3] }, y: { real: [-3, 3] } }\ncases: 200\n";

#[test]
fn an_equation_is_solved_and_its_witness_is_exact() {
    let spec = "forall: { x: { real: [1, 10] }, y: { real: [0, 3] } }\nassume: y == ln(x)\nclaim: y <= 2";
    let witness = &json(&assert_verdict(Refuted, spec))["witness_exact"];
    let [x, y] = ["x", "y"].map(|name| witness[name].as_str().unwrap());
    assert_verdict(Holds, &format!("claim:\n- {y} == ln({x})\n- {y} > 2\n- {x} <= 10"));
}

#[test]
fn the_search_follows_an_equation_to_the_greatest_value() {
    // On this line the product is greatest at x = y, where it is 12.684282….
    let spec = "forall: { x: { real: [0.3, 9.1] }, y: { real: [0.2, 9.7] } }\nassume: x + y == 7.123\nclaim: x * y <=";
    assert_verdict(Holds, &format!("{spec} 12.7"));
    assert_verdict(Refuted, &format!("{spec} 12.684282"));
}

#[test]
fn both_branches_and_both_factors_are_reached() {
    for claim in ["x > -0.5 or y > -0.5", "x < 0.5 or y > -0.5"] {
        assert_verdict(Refuted, &format!("{SQUARE}assume: x^2 + y^2 == 1\nclaim: {claim}"));
    }
    for claim in ["x == 1/3", "y == 1/7"] {
        assert_verdict(Refuted, &format!("{SQUARE}assume: (x - 1/3) * (y - 1/7) == 0\nclaim: {claim}"));
    }
}

#[test]
fn equations_are_solved_together_and_through_definitions() {
    let spec = format!("{SQUARE}let: {{ s: x + y }}\nassume: [s == 1.1, x - 2 * y == 0.1]\nclaim:");
    assert_eq!(json(&assert_verdict(Holds, &format!("{spec} x * y < 1")))["cases"], 1);
    let witness = &json(&assert_verdict(Refuted, &format!("{spec} x < y")))["witness_exact"];
    assert_eq!([&witness["x"], &witness["y"]], ["23/30", "1/3"]);
}

#[test]
fn a_whole_variable_stays_whole() {
    let spec = "forall: { n: { int: [1, 1e6] }, m: { int: [1, 1e6] } }\ncases: 200\nassume:";
    assert_verdict(Vacuous, &format!("{spec} 2 * n == 2 * m + 1\nclaim: n < 0"));
    assert_verdict(Refuted, &format!("{spec} 3 * n == 7 * m + 1\nclaim: n < 1000"));
}

#[test]
fn an_equation_with_no_formula_is_met_between_two_decimals() {
    // The solution is the omega constant, 0.567143290409783….
    let spec = "forall: { x: { real: [0, 2] } }\ncases: 20\nassume: x * exp(x) == 1\nclaim:";
    let finding = json(&assert_verdict(Refuted, &format!("{spec} x > 0.5672")));
    assert!((number(&finding["witness"]["x"]) - 0.567_143_290_409_783_8).abs() < 1e-15);
    assert_verdict(Holds, &format!("{spec} x > 0.5671"));
}

#[test]
fn thin_sets_of_any_shape_are_inhabited() {
    for hypothesis in [
        "(x - 1.234)^2 + (y + 2.345)^2 <= 1e-20",
        "[abs(x - 2 * y - 0.1) < 1e-25, x > 1]",
        "[x <= y + 0.1, y + 0.1 <= x, y > 1]",
        "x == sqrt(2) or x == sqrt(3)",
    ] {
        assert_verdict(Holds, &format!("{SQUARE}assume: {hypothesis}\nclaim: x > 1"));
        assert_verdict(Refuted, &format!("{SQUARE}assume: {hypothesis}\nclaim: x < 1.2"));
    }
    let band = "forall: { x: { real: [0, 1000] } }\nassume: 3.14 <= x <= 3.15\nclaim: x^2 <= 10";
    assert_verdict(Proved, band);
    let rare = band.replace("3.15", "3.1400001");
    assert_verdict(Inconclusive, &format!("{rare}\nprobability: {{ fails_at_most: 0.5 }}"));
}

#[test]
fn an_experiment_runs_inside_a_thin_hypothesis() {
    let spec =
        "forall: { x: { real: [0, 1e6] } }\nrun: { experiment: toy, with: { x: x } }\ncases: 10\nassume:";
    assert_verdict(Holds, &format!("{spec} 4 <= x <= 4.0001\nclaim: 1.9 < root < 2.1"));
    assert_verdict(Refuted, &format!("{spec} x^2 == 2\nclaim: root < 1.18"));
}

#[test]
fn a_point_that_is_met_again_is_one_case() {
    let cases = |body: &str| json(&check_with(&audit(), body))["cases"].as_u64();
    assert_eq!(cases("forall: { n: { int: [1, 3] }, x: { values: [1, pi] } }\nclaim: n * x < 10"), Some(6));
    assert_eq!(cases("forall: { x: { real: [0, 1] } }\nassume: x <= 0\nclaim: x < 1"), Some(1));
}

#[test]
fn an_infinite_end_is_never_a_case() {
    assert_verdict(Holds, "forall: { x: { real: [0, inf] } }\ncases: 60\nclaim: erfc(x) <= exp(-x^2)");
}

#[test]
fn a_strict_bound_is_broken_at_an_irrational_point() {
    for (body, witness) in
        [("[0, 3] } }\nclaim: (x^2 - 2)^2 > 0", "sqrt(2)"), ("[0, pi] } }\nclaim: x < pi", "pi")]
    {
        let finding = json(&assert_verdict(Refuted, &format!("forall: {{ x: {{ real: {body}")));
        assert_eq!(finding["witness_exact"]["x"], witness);
    }
}
