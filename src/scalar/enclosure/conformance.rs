//! The bare-interval vectors of ITF1788, the IEEE 1788 test suite by Marco Nehmeier and Oliver
//! Heimlich. They are not part of this crate: `ITF1788_DIR` names their folder.

use std::collections::BTreeMap;

use rug::Float;

use super::{Bound, Enclosure};
use crate::scalar::{Precision, Real};

const OPERATIONS: [&str; 22] = [
    "neg", "add", "sub", "mul", "div", "recip", "sqr", "sqrt", "pown", "pow", "exp", "log", "log2", "ceil",
    "floor", "abs", "min", "max", "sin", "cos", "tan", "atan",
];

/// The vectors' decimals stand for the nearest doubles, as in the C++ tests that they came from.
fn number(text: &str) -> f64 {
    let text = text.trim().to_lowercase();
    let Some((sign, digits)) = text.split_once("0x") else {
        return text.parse().unwrap();
    };
    let (mantissa, exponent) = digits.split_once('p').unwrap();
    let mantissa = Float::with_val(64, Float::parse_radix(format!("{sign}{mantissa}"), 16).unwrap());
    (mantissa << exponent.parse::<i32>().unwrap()).to_f64()
}

fn interval(text: &str) -> Enclosure<f64> {
    match text.split_once(',') {
        Some((lo, hi)) => Enclosure::new(number(lo), number(hi)),
        None if text == "empty" => Enclosure::undefined(Precision::F64),
        None if text == "entire" => Enclosure::entire(Precision::F64),
        None => Enclosure::point(number(text)),
    }
}

fn apply<B: Bound>(operation: &str, operands: &[Enclosure<f64>], precision: Precision) -> Enclosure<f64> {
    let operands: Vec<Enclosure<B>> = operands.iter().map(|operand| operand.converted(precision)).collect();
    let (x, y) = (&operands[0], &operands[operands.len() - 1]);
    let result = match operation {
        "neg" => x.neg(),
        "add" => x.add(y),
        "sub" => x.sub(y),
        "mul" => x.mul(y),
        "div" => x.div(y),
        "recip" => Enclosure::integer(1, precision).div(x),
        "sqr" => x.pow(&Enclosure::integer(2, precision)),
        "sqrt" => x.sqrt(),
        "pown" => x.pow(y),
        "pow" => x.real_power(y),
        "exp" => x.exp(),
        "log" => x.ln(),
        "log2" => x.log2(),
        "ceil" => x.ceil(),
        "floor" => x.floor(),
        "abs" => x.abs(),
        "min" => x.min(y),
        "max" => x.max(y),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "atan" => x.atan(),
        _ => unreachable!("{operation}"),
    };
    result.converted(Precision::F64)
}

/// Whether an end of the fast enclosure is within 2⁻³⁶ of the tightest, away from over- and underflow.
fn is_close(end: f64, tightest: f64) -> bool {
    let [end, tightest] = [end, tightest].map(|value| value.clamp(-1e300, 1e300));
    (end - tightest).abs() <= tightest.abs().times_pow2(-36) + 1e-300
}

#[test]
#[ignore = "needs the ITF1788 vectors in the folder named by ITF1788_DIR"]
fn enclosures_meet_the_ieee_1788_vectors() {
    let folder = std::env::var("ITF1788_DIR").expect("ITF1788_DIR names the folder of libieeep1788_elem.itl");
    let text = std::fs::read_to_string(std::path::Path::new(&folder).join("libieeep1788_elem.itl")).unwrap();
    let mut checked = BTreeMap::new();
    for group in
        text.split("testcase ").skip(1).filter(|group| !group.lines().next().unwrap().contains("_dec_"))
    {
        for line in group.lines().map(str::trim) {
            let Some((operation, rest)) = line.split_once(' ').filter(|(name, _)| OPERATIONS.contains(name))
            else {
                continue;
            };
            let parts = rest.split(';').next().unwrap().split(['[', ']', '=']).map(str::trim);
            let mut operands: Vec<_> = parts.filter(|part| !part.is_empty()).map(interval).collect();
            let expected = operands.pop().unwrap();
            let tight = apply::<Float>(operation, &operands, Precision::of_bits(53));
            let fast = apply::<f64>(operation, &operands, Precision::F64);
            assert_eq!([tight.is_undefined(), fast.is_undefined()], [expected.is_undefined(); 2], "{line}");
            if !expected.is_undefined() {
                assert_eq!((tight.lo, tight.hi), (expected.lo, expected.hi), "{line}");
                assert!(fast.lo <= expected.lo && expected.hi <= fast.hi, "{line}: {fast:?}");
                assert!(is_close(fast.lo, expected.lo) && is_close(fast.hi, expected.hi), "{line}: {fast:?}");
            }
            *checked.entry(operation).or_insert(0) += 1;
        }
    }
    println!("{} vectors: {checked:?}", checked.values().sum::<u32>());
    assert_eq!(checked.len(), OPERATIONS.len());
}
