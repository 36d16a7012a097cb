//! Generated claims whose truth is known by construction, of the kinds that invite a wrong verdict.

use shieldwall::random::Stream;
use shieldwall::spec::Verdict::{self, Holds, Inconclusive, Proved, Refuted};

use crate::support::{audit, check_with, json};

const DRAWS: u64 = 5;
const TRUE: &[Verdict] = &[Holds, Proved];
const FALSE: &[Verdict] = &[Refuted];
const UNDEFINED: &[Verdict] = &[Inconclusive];

type Claims = Vec<(&'static [Verdict], String)>;

fn assert_right(kind: &str, generate: impl Fn(&mut Stream) -> Claims) {
    let mut wrong = Vec::new();
    for seed in 0..DRAWS {
        for (right, body) in generate(&mut Stream::new(seed, kind, 0)) {
            let finding = check_with(&audit().seed(seed).cases(60), &body);
            if !right.contains(&finding.verdict()) {
                wrong.push(format!("seed {seed}, wanted {right:?}:\n{body}\n{finding}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

fn pick<'a>(stream: &mut Stream, choices: &[&'a str]) -> &'a str {
    choices[stream.index(choices.len())]
}

fn between(stream: &mut Stream, least: usize, most: usize) -> usize {
    least + stream.index(most - least + 1)
}

/// A range of x, and a positive number that is far too small for doubles there.
fn tiny(stream: &mut Stream) -> (String, &'static str) {
    let decade = between(stream, 4, 14);
    let small = ["exp(-x)", "2^(-x)", "exp(-x^2)", "x^(-x)", "1 / exp(x)", "exp(-x) / (1 + x)", "(1/3)^x"];
    (format!("forall: {{ x: {{ real: [1e{decade}, 1e{}] }} }}\n", decade + 1), pick(stream, &small))
}

#[test]
fn tiny_is_not_zero() {
    assert_right("tiny", |stream| {
        let (domain, small) = tiny(stream);
        let claims = [
            (FALSE, format!("{small} <= 0")),
            (FALSE, format!("{small} == 0")),
            (FALSE, format!("sqrt({small}) <= {small}")),
            (FALSE, format!("2 * ({small}) <= {small}")),
            (TRUE, format!("{small} > 0")),
            (TRUE, format!("({small})^2 < {small}")),
        ];
        claims.map(|(right, claim)| (right, format!("{domain}claim: {claim}"))).into()
    });
}

#[test]
fn an_absorbed_term_makes_no_tie_and_hides_nothing() {
    assert_right("absorbed", |stream| {
        let ((domain, small), big) = (tiny(stream), pick(stream, &["1", "pi", "sqrt(2)", "ln(x)", "x"]));
        let outer = pick(stream, &["sqrt", "ln", "log2", "abs"]);
        let claims = [
            (FALSE, format!("claim: {big} + {small} <= {big}")),
            (FALSE, format!("claim: {outer}({big} + {small}) <= {outer}({big})")),
            (&[Refuted, Inconclusive], format!("claim: atan({big} + {small}) <= atan({big})")),
            (TRUE, format!("claim: {big} - {small} < {big}")),
            (UNDEFINED, format!("claim: sqrt({big} - ({big} + {small})) >= 0")),
            (&[Verdict::Vacuous][..], format!("assume: {big} + {small} <= {big}\nclaim: x < 0")),
        ];
        // Each discard by algebra is dear, so the last claim is tried at one point.
        let domain = |right| if right == [Verdict::Vacuous] { "let: { x: 1e6 }\n" } else { &domain };
        claims.map(|(right, rest)| (right, format!("{}{rest}", domain(right)))).into()
    });
}

#[test]
fn an_identity_holds_and_fails_once_it_is_nudged() {
    let identities = [
        ("ln(x * y)", "ln(x) + ln(y)"),
        ("exp(x + y)", "exp(x) * exp(y)"),
        ("sqrt(x * y)^2", "x * y"),
        ("(sqrt(x) - sqrt(y)) * (sqrt(x) + sqrt(y))", "x - y"),
        ("x^y", "exp(y * ln(x))"),
        ("sin(x)^2 + cos(x)^2", "y / y"),
    ];
    assert_right("identity", |stream| {
        let (left, right) = identities[stream.index(identities.len())];
        let domain = "forall: { x: { real: [0.5, 9] }, y: { real: [0.5, 9] } }";
        let nudge = format!("exp(-1e{})", between(stream, 2, 12));
        vec![
            (TRUE, format!("{domain}\nclaim: {left} == {right}")),
            (FALSE, format!("{domain}\nclaim: {left} + {nudge} <= {right}")),
        ]
    });
}

#[test]
fn counts_past_the_range_of_mpfr_keep_their_order_and_their_identities() {
    assert_right("counts", |stream| {
        let decade = between(stream, 8, 30);
        let claims = [
            (TRUE, "factorial(n + 1) == (n + 1) * factorial(n)"),
            (TRUE, "binomial(3 * n, n) == binomial(3 * n - 1, n) + binomial(3 * n - 1, n - 1)"),
            (TRUE, "factorial(n) <= n^n"),
            (FALSE, "factorial(n) <= sqrt(2 * pi * n) * (n / exp(1))^n"),
            (FALSE, "binomial(2 * n, n) >= 4^n / sqrt(pi * n)"),
        ];
        let domain = format!("let: {{ n: 1e{decade} + {} }}", stream.index(1000));
        claims.map(|(right, claim)| (right, format!("{domain}\nclaim: {claim}"))).into()
    });
}

#[test]
fn a_sequence_is_told_from_its_limit_far_out() {
    assert_right("limit", |stream| {
        let far = format!("let: {{ n: 1e{} }}\nclaim: (1 + 1 / n)^n", between(stream, 700, 2000));
        vec![(TRUE, format!("{far} < exp(1)")), (FALSE, format!("{far} >= exp(1)"))]
    });
}

#[test]
fn large_draws_have_low_digits() {
    assert_right("digits", |stream| {
        let (decade, modulus) = (between(stream, 16, 900), between(stream, 2, 9));
        let domain = |kind| format!("forall: {{ x: {{ {kind}: [1e{decade}, 1e{}] }} }}\nclaim:", decade + 1);
        vec![
            (FALSE, format!("{} floor(x) == x", domain("real"))),
            (FALSE, format!("{} x - floor(x) < 0.3 or x - floor(x) > 0.7", domain("real"))),
            (TRUE, format!("{} floor(x) == x", domain("int"))),
            (FALSE, format!("{} x - {modulus} * floor(x / {modulus}) != {modulus} - 1", domain("int"))),
        ]
    });
}

#[test]
fn an_equation_is_met_all_along_its_curve() {
    // Each equation has y = g(x), with g rising, and is written so that g is not plain to see.
    let curves = [
        ("y == ln(x)", "ln(@)"),
        ("exp(y) - x == 0", "ln(@)"),
        ("y^2 == x", "sqrt(@)"),
        ("x * y + y == x", "@ / (@ + 1)"),
        ("3 * y - x == y + 0.123", "(@ + 0.123) / 2"),
        ("y * exp(y) == x * exp(x / 2) / 2", "@ / 2"),
    ];
    assert_right("equation", |stream| {
        let (equation, curve) = curves[stream.index(curves.len())];
        let spec =
            format!("forall: {{ x: {{ real: [1.1, 9] }}, y: {{ real: [0.01, 7] }} }}\nassume: {equation}");
        let at = |x: usize| curve.replace('@', &x.to_string());
        let from = between(stream, 2, 6);
        vec![
            (TRUE, format!("{spec}\nclaim: y <= {} + 1e-6", at(9))),
            (FALSE, format!("{spec}\nclaim: y <= {} or y >= {}", at(from), at(from + 2))),
        ]
    });
}

#[test]
fn a_narrow_band_is_found() {
    assert_right("band", |stream| {
        let (centre, width) = (format!("sqrt({})", between(stream, 2, 900)), between(stream, 3, 60));
        let range = pick(stream, &["[0, 1000]", "[-1e30, 1e30]", "[0, inf]", "[-inf, inf]"]);
        let spec = format!("forall: {{ x: {{ real: {range} }} }}\nassume: abs(x - {centre}) <= 1e-{width}");
        vec![(TRUE, format!("{spec}\nclaim: x < 31")), (FALSE, format!("{spec}\nclaim: x <= {centre}"))]
    });
}

#[test]
fn a_violation_between_two_doubles_is_found() {
    assert_right("gap", |stream| {
        let vanishing =
            pick(stream, &["x^2 - 7", "exp(x) - 5", "x * exp(x) - 3", "x^3 + x - 11", "cos(x) - x"]);
        let claim = format!("forall: {{ x: {{ real: [0, 10] }} }}\nclaim: abs({vanishing})");
        let decade = between(stream, 18, 100);
        vec![(FALSE, format!("{claim} >= 1e-{decade}")), (TRUE, format!("{claim} >= -1e-{decade}"))]
    });
}

#[test]
fn a_rate_is_exact_and_integers_are_equally_likely() {
    assert_right("rate", |stream| {
        let (count, large) = (between(stream, 2, 4), between(stream, 17, 400));
        let top =
            pick(stream, &["0.1 * @0", "sqrt(@)^2", "ln(10^@) / ln(10)"]).replace('@', &count.to_string());
        let spec = format!("forall: {{ n: {{ int: [1, {top}] }} }}\nclaim: n < {count}\nprobability:");
        let rate = |factor| format!("(pi * 1e{large} + {factor} / {count}) - pi * 1e{large}");
        let stated = |most| {
            format!("{spec} {{ fails_at_most: {}, fails_at_least: {}, trials: 1500 }}", rate(most), rate(0.5))
        };
        vec![(TRUE, stated(1.25)), (FALSE, stated(0.6))]
    });
}

#[test]
fn the_coverage_of_any_range_reaches_both_ends() {
    for (kind, least, greatest) in
        [("int", "1e400", "1e401"), ("real", "1e-500", "1e-499"), ("real", "1", "1.000000000000000000001")]
    {
        let body = format!("forall: {{ x: {{ {kind}: [{least}, {greatest}] }} }}\nclaim: x > 0");
        let covered = &json(&check_with(&audit().cases(60), &body))["coverage"][0];
        let [low, high] = ["least", "greatest"].map(|end| covered[end].as_str().unwrap());
        let same = check_with(&audit(), &format!("claim: [{low} == {least}, {high} == {greatest}]"));
        assert_eq!(same.verdict(), Proved, "{covered}");
    }
}
