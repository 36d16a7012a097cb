//! The grammar, against a second evaluator on generated expressions.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rug::Rational;
use rug::ops::Pow;
use shieldwall::spec::Verdict::{Holds, Inconclusive, Refuted};

use crate::support::{assert_verdict, audit};

/// An expression with the fewest parentheses, how tightly it binds, and its value.
#[derive(Clone, Debug)]
struct Term {
    text: String,
    binding: u8,
    value: Option<Rational>,
}

const SUM: u8 = 0;
const PRODUCT: u8 = 1;
const SIGNED: u8 = 2;
const POWER: u8 = 3;
const ATOM: u8 = 4;

impl Term {
    fn at_least(&self, binding: u8) -> String {
        if self.binding >= binding { self.text.clone() } else { format!("({})", self.text) }
    }

    fn combine(kind: u8, x: &Self, y: &Self, power: i32) -> Self {
        let (a, both) = (x.value.clone(), x.value.clone().zip(y.value.clone()));
        let infix = |symbol: &str, binding| {
            (format!("{} {symbol} {}", x.at_least(binding), y.at_least(binding + 1)), binding)
        };
        let ((text, binding), value) = match kind {
            0 => (infix("+", SUM), both.map(|(a, b)| a + b)),
            1 => (infix("-", SUM), both.map(|(a, b)| a - b)),
            2 => (infix("*", PRODUCT), both.map(|(a, b)| a * b)),
            3 => (infix("/", PRODUCT), both.filter(|(_, b)| *b != 0).map(|(a, b)| a / b)),
            4 => ((format!("-{}", x.at_least(SIGNED)), SIGNED), a.map(|a| -a)),
            5 => (
                (format!("{}^{power}", x.at_least(ATOM)), POWER),
                a.filter(|a| *a != 0 || power >= 0).map(|a| a.pow(power)),
            ),
            6 => ((format!("min({}, {})", x.text, y.text), ATOM), both.map(|(a, b)| a.min(b))),
            _ => ((format!("floor({})", x.text), ATOM), a.map(Rational::floor)),
        };
        Self { text, binding, value }
    }
}

fn term() -> impl Strategy<Value = Term> {
    let number = (0..40u32).prop_map(|tenths| Term {
        text: format!("{}.{}", tenths / 10, tenths % 10),
        binding: ATOM,
        value: Some(Rational::from((tenths, 10))),
    });
    number.prop_recursive(5, 24, 2, |inner| {
        (0..8u8, inner.clone(), inner, -2..4i32)
            .prop_map(|(kind, x, y, power)| Term::combine(kind, &x, &y, power))
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(2019), failure_persistence: None, ..Config::default() })]

    #[test]
    fn generated_expressions_have_their_exact_values(term in term()) {
        let text = &term.text;
        if let Some(value) = &term.value {
            assert_verdict(Holds, &format!("claim: '{text} == {value}'"));
            assert_verdict(Refuted, &format!("claim: '{text} >= {value} + 1e-90'"));
        } else {
            assert_verdict(Inconclusive, &format!("claim: '{text} <= 1e999'"));
        }
    }

    #[test]
    fn any_text_is_a_claim_or_an_error_on_its_line(claim in "[-+*/^()<=>,. x0-9eπ≤a-z_]{0,24}") {
        if let Err(error) = audit().parse("any.yaml", &format!("id: any\nforall: {{ x: {{ real: [0, 1] }} }}\nclaim: 'x{claim}'")) {
            prop_assert!(error.to_string().starts_with("any.yaml:3:"), "{}", error);
        }
    }
}

#[test]
fn operators_bind_as_documented() {
    let identities = [
        "2^3^2 == 512",
        "-2^2 == -4",
        "2^-1 == 0.5",
        "8 / 4 / 2 == 1",
        "1 - 2 - 3 == -4",
        "(-2)^3 == -8",
        "0^0 == 1",
        "max(1, 3, 2) == 3",
        "ceil(-1.5) == -1",
        "abs(-3) == log2(8)",
        "1 < 2 <= 2 < 3",
        "1 < 2 or 2 < 1 and 2 < 1",
        "not 2 < 1 and 1 < 2",
        "not (1 < 2 < 2)",
        "3.14159 < pi < 3.1416",
    ];
    for identity in identities {
        assert_verdict(Holds, &format!("claim: '{identity}'"));
        assert_verdict(Refuted, &format!("claim: 'not ({identity})'"));
    }
}

#[test]
fn names_that_yaml_or_mathematics_might_claim_are_ordinary() {
    let body = "forall:\n  N: { values: [1] }\n  n: { values: [2] }\n  y: { values: [3] }\nlet: { e: 4, on: 5, note: 6, order: 7 }\n";
    assert_verdict(Holds, &format!("{body}claim: N + n + y + e + on + note + order == 28"));
}
