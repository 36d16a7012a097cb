//! Generated claims that are true but for a window 1e-9 wide, with no slope that leads to it.

use shieldwall::random::Stream;
use shieldwall::spec::Verdict::{Proved, Refuted};

use crate::support::check;

const DOMAIN: &str =
    "forall: { x: { real: [0, 1] }, y: { real: [0.1, 10], scale: log }, n: { int: [1, 5] } }\n";

/// An expression that is defined everywhere.
fn expression(depth: usize, stream: &mut Stream) -> String {
    if depth == 0 {
        return ["x", "x", "y", "n", "2", "(1/3)"][stream.index(6)].into();
    }
    let (a, b) = (expression(depth - 1, stream), expression(stream.index(depth), stream));
    match stream.index(9) {
        0 => format!("({a} + {b})"),
        1 => format!("({a} - {b})"),
        2 => format!("({a} * {b})"),
        3 => format!("({a} / (1 + {b}^2))"),
        4 => format!("sqrt(1 + {a}^2)"),
        5 => format!("ln(2 + abs({a}))"),
        6 => format!("exp(-abs({a}))"),
        7 => format!("min({a}, {b})"),
        _ => format!("max({a}, {b})"),
    }
}

#[test]
fn a_planted_violation_is_found_and_its_absence_is_proved() {
    for index in 0..30 {
        let stream = &mut Stream::new(0, "planted", index);
        let (body, place) = (expression(3, stream), 0.05 + 0.9 * stream.uniform());
        let claim = |centre: f64| {
            let bump = match index % 3 {
                0 => format!("2 * exp(-((x - {centre}) / 5e-10)^2) - 1"),
                1 => format!("max(0, 5e-10 - abs(x - {centre}))"),
                _ => format!("max(-1, 1 - 2e9 * abs(x - {centre}))"),
            };
            format!("{DOMAIN}claim: {body} + {bump} <= {body}")
        };
        let finding = check(&claim(place));
        assert_eq!(finding.verdict(), Refuted, "{}", claim(place));
        assert!((finding.witness("x").unwrap().parse::<f64>().unwrap() - place).abs() < 5e-10, "{finding}");
        assert_eq!(check(&claim(place + 1.0)).verdict(), Proved, "{}", claim(place + 1.0));
    }
}

/// A function, and the k-th coefficient of its series as a fraction.
type Series = (&'static str, fn(u32) -> (i64, i64));

fn factorial(k: u32) -> i64 {
    (1..=i64::from(k)).product()
}

fn alternating(k: u32) -> i64 {
    (-1i64).pow(k)
}

const SERIES: [Series; 4] = [
    ("exp(-x)", |k| (alternating(k), factorial(k))),
    ("ln(1 + x)", |k| if k == 0 { (0, 1) } else { (-alternating(k), k.into()) }),
    ("1 / (1 + x)", |k| (alternating(k), 1)),
    ("(1 + x)^-2", |k| (alternating(k) * i64::from(k + 1), 1)),
];

/// The error of an alternating series is below the first term left out, tends to it at 0, and grows with x.
#[test]
fn an_error_bound_is_proved_and_one_a_hair_smaller_is_refuted() {
    for ((function, coefficient), degree) in SERIES.into_iter().flat_map(|it| [3, 8, 15].map(|n| (it, n))) {
        let error = |x: &str| {
            let terms = (0..=degree).map(|k| format!("{}/{} * {x}^{k}", coefficient(k).0, coefficient(k).1));
            format!(
                "abs({} - ({}))",
                function.replace("x)", &format!("{x})")),
                terms.collect::<Vec<_>>().join(" + ")
            )
        };
        let (numerator, denominator) = coefficient(degree + 1);
        let next_term = format!("{}/{denominator} * x^{}", numerator.abs(), degree + 1);
        for (bound, room) in [(next_term, "1"), (error("(1/2)"), "1.000001")] {
            for (factor, expected) in [(room, Proved), ("0.999", Refuted)] {
                let claim = format!(
                    "forall: {{ x: {{ real: [0, 1/2] }} }}\nclaim: {} <= {factor} * {bound}",
                    error("x")
                );
                assert_eq!(check(&claim).verdict(), expected, "{claim}");
            }
        }
    }
}

#[test]
fn a_violation_far_out_on_an_infinite_range_is_never_proved() {
    for (range, x) in [("[1, inf]", "x"), ("[-inf, -1]", "(-x)")] {
        let verdict = |bump: &str| {
            check(&format!(
                "forall: {{ x: {{ real: {range} }} }}\nclaim: ln(1 + 1 / {x}) + {bump} <= 1 / {x}"
            ))
            .verdict()
        };
        assert_eq!(verdict("0"), Proved);
        for bump in ["1e-700".into(), format!("max(0, 1e-9 - abs({x} - 1234567890123.4))")] {
            assert_ne!(verdict(&bump), Proved, "{bump}");
        }
    }
}
