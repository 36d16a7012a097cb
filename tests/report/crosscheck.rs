//! `crosscheck` on claims whose behaviour in f64 can be worked out by hand.

use serde_json::Value;

use crate::support::{Desk, assert_has};

fn crosscheck(body: &str, flags: &str) -> Value {
    let desk = Desk::new();
    desk.write("a.yaml", &format!("id: a\n{body}"));
    desk.json(&format!("crosscheck a.yaml {flags}"))
}

/// The answer in f64, the true one, and the bits lost.
fn changes(result: &Value) -> Vec<(&str, &str, u64)> {
    fn read(it: &Value) -> (&str, &str, u64) {
        (it["in_f64"].as_str().unwrap(), it["confirmed"].as_str().unwrap(), it["bits_lost"].as_u64().unwrap())
    }
    result["changes"].as_array().unwrap().iter().map(read).collect()
}

#[test]
fn each_kind_of_wrong_answer_is_found_with_its_loss() {
    for (claim, expected) in [
        ("(1 + 1e-20) - 1 > 0", ("fails", "holds", 53)),
        ("1 + 1e-20 > 1", ("fails", "holds", 0)),
        ("exp(-1000) <= 0", ("holds", "fails", 53)),
        ("exp(800) / exp(799) < 3", ("undefined", "holds", 53)),
        ("sqrt(2)^2 - 2 == 0", ("fails", "holds", 53)),
        ("sum(0.1 for i in 1..10) >= 1", ("fails", "holds", 0)),
        ("all(2^53 + i > 2^53 for i in 1..3)", ("fails", "holds", 0)),
    ] {
        assert_eq!(changes(&crosscheck(&format!("claim: {claim}"), "--quick")), [expected], "{claim}");
    }
    let margin = &crosscheck("claim: 1 + 1e-20 > 1", "--quick")["changes"][0]["margin"];
    assert_eq!([&margin["in_f64"], &margin["confirmed"]], ["0", "1e-20"]);
}

/// The spacing of f64 at 1 is 2⁻⁵², so 2⁻³⁰/3 is rounded by 2⁻⁵²/3 there, which leaves it 22 bits.
#[test]
fn cancellation_costs_the_bits_that_it_must() {
    let result = crosscheck("claim: (1 + 2^-30 / 3) - 1 > 0 and factorial(20) > binomial(40, 20)", "--quick");
    assert_eq!([0, 1].map(|at| &result["expressions"][at]["least_bits"]), [22, 53]);
    assert_eq!(changes(&result), []);
}

/// In f64, 49 × (1/49) is below 1.
#[test]
fn a_witness_that_no_draw_meets_is_compared_unless_the_run_is_quick() {
    let claim = "forall: { x: { real: [0, 1] } }\nclaim: abs(49 * x - 1) > 0";
    assert_eq!(changes(&crosscheck(claim, "--cases 5")), [("holds", "fails", 53)]);
    assert_eq!(changes(&crosscheck(claim, "--cases 5 --quick")), []);
}

#[test]
fn vectors_are_compared_too() {
    let vectors = "forall: { x: { vector: 3, norm: [1, 2] } }\nclaim:";
    let sound = crosscheck(&format!("{vectors} norm(x) <= 2 * norm1(x)"), "--quick");
    assert_eq!((&sound["cases"], changes(&sound).len()), (&20.into(), 0));
    assert!(sound["expressions"][0]["least_bits"].as_u64().unwrap() >= 49);
    let absorbed = crosscheck(&format!("{vectors} norm((x + 1e-30 * x) - x) > 0"), "--quick");
    assert_eq!(changes(&absorbed), [("fails", "holds", 53); 20]);
}

#[test]
fn experiments_are_compared_by_their_measurements() {
    let desk = Desk::new();
    let result = desk.json("crosscheck --only wall-convex --quick");
    assert_eq!(
        (&result["cases"], &result["measurements"][0]["experiment"]),
        (&1.into(), &"wall-pair".into())
    );
    desk.write("a.yaml", "id: a\nforall: { x: { real: [0, 1] } }\nassume: x > 2\nclaim: x > 0");
    assert_has(&desk.text("crosscheck a.yaml --quick"), &["nothing was compared"]);
    desk.refuses("crosscheck --cases 10001", "limit of 10000");
}
