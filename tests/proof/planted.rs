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
