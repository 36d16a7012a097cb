//! Algebraic laws of scalars and enclosures, on quickcheck's doubles: NaN and extremes included.

use quickcheck::{Gen, QuickCheck, Testable};
use rug::{Float, Rational};

use super::{Defined, Enclosure};
use crate::scalar::{Precision, Real};

const HIGH: Precision = Precision::of_bits(300);

fn check(law: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 2019)).tests(4000).quickcheck(law);
}

/// quickcheck's doubles are nearly all huge or tiny. This keeps the digits, and picks a modest size.
fn modest(value: f64, size: i8) -> f64 {
    libm::frexp(value).0.times_pow2(i32::from(size) / 12)
}

macro_rules! every_operation {
    ($x:expr, $y:expr) => {{
        let (x, y) = (&$x, &$y);
        let whole = y.floor();
        [
            x.add(y),
            x.sub(y),
            x.mul(y),
            x.div(y),
            x.pow(y),
            x.pow(&whole),
            x.min(y),
            x.max(y),
            x.abs(),
            x.sqrt(),
            x.exp(),
            x.ln(),
            x.log2(),
            x.ceil(),
            x.sin(),
            x.cos(),
            x.tan(),
            x.atan(),
        ]
    }};
}

fn holds(outer: &Enclosure<f64>, inner: &Enclosure<Float>) -> bool {
    match inner.defined {
        Defined::Everywhere => !outer.is_undefined() && outer.lo <= inner.lo && inner.hi <= outer.hi,
        _ => outer.defined != Defined::Everywhere,
    }
}

/// The box from `a` to `b` by `c` to `d` must hold the 300-bit value at its corners and its middle.
fn holds_its_points(a: f64, b: f64, c: f64, d: f64) -> bool {
    let [a, b, c, d] = [a, b, c, d].map(|end| if end.is_finite() { end } else { 0.0 });
    let (x, y) = (Enclosure::new(a.min(b), a.max(b)), Enclosure::new(c.min(d), c.max(d)));
    let whole = every_operation!(x, y);
    [(a, c), (a, d), (b, c), (b, d), (a.midpoint(b), c.midpoint(d))].into_iter().all(|(u, v)| {
        let [u, v] = [u, v].map(|value| Enclosure::point(Float::lift(value, HIGH)));
        whole.iter().zip(every_operation!(u, v)).all(|(outer, inner)| holds(outer, &inner))
    })
}

#[test]
fn a_box_holds_its_points() {
    check(holds_its_points as fn(f64, f64, f64, f64) -> bool);
}

#[test]
fn a_modest_box_holds_its_points() {
    fn law(ends: [(f64, i8); 4]) -> bool {
        let [a, b, c, d] = ends.map(|(value, size)| modest(value, size));
        holds_its_points(a, b, c, d)
            && holds_its_points(a, a, c, c)
            && holds_its_points(1.0 + a / 1e9, 1.0, c.floor(), d)
    }
    check(law as fn([(f64, i8); 4]) -> bool);
}

#[test]
fn a_box_holds_its_counts_and_error_functions() {
    macro_rules! operations {
        ($x:expr, $y:expr) => {
            [$x.factorial(), $x.binomial(&$y), $x.erf(), $x.erfc()]
        };
    }
    fn law(xs: [i8; 3], ys: [i8; 3]) -> bool {
        let [(x, u), (y, v)] = [xs, ys].map(|mut halves| {
            halves.sort_unstable();
            let [lo, inside, hi] = halves.map(|n| f64::from(n / 2 + 20) / 2.0);
            (Enclosure::new(lo, hi), Enclosure::point(Float::lift(inside, Precision::of_bits(80))))
        });
        operations!(x, y).iter().zip(operations!(u, v)).all(|(outer, inner)| holds(outer, &inner))
    }
    check(law as fn([i8; 3], [i8; 3]) -> bool);
}

#[test]
fn the_series_are_narrow() {
    fn law(value: f64, size: i8) -> bool {
        let x = Enclosure::point(modest(value, size).abs().min(600.0));
        let narrow = |y: &Enclosure<f64>| y.is_undefined() || y.width() <= y.abs().hi * 3e-14;
        [x.exp(), x.neg().exp(), x.ln(), x.log2()].iter().all(narrow)
    }
    check(law as fn(f64, i8) -> bool);
}

#[test]
fn the_distributive_law_holds_within_the_enclosures() {
    fn law(a: f64, b: f64, c: f64) -> bool {
        let [x, y, z] = [a, b, c].map(Enclosure::point);
        let sides = [x.mul(&y.add(&z)), x.mul(&y).add(&x.mul(&z))];
        match [a, b, c].map(Rational::from_f64) {
            [Some(a), Some(b), Some(c)] => {
                let exact = a * (b + c);
                sides.iter().all(|side| side.lo <= exact && exact <= side.hi)
            }
            _ => sides.iter().all(Enclosure::is_undefined),
        }
    }
    check(law as fn(f64, f64, f64) -> bool);
}

#[test]
fn mpfr_at_53_bits_rounds_like_hardware() {
    fn law(a: (f64, i8), b: (f64, i8)) -> bool {
        fn formula<S: Real>(a: f64, b: f64, precision: Precision) -> u64 {
            let (a, b) = (S::lift(a, precision), S::lift(b, precision));
            let value = ((a.clone() + &b) * &a / &b - a.ratio(1, 3)).abs().sqrt();
            if value.is_nan() { 0 } else { value.to_f64().to_bits() }
        }
        let (a, b) = (modest(a.0, a.1), modest(b.0, b.1));
        formula::<f64>(a, b, Precision::F64) == formula::<Float>(a, b, Precision::of_bits(53))
    }
    check(law as fn((f64, i8), (f64, i8)) -> bool);
}

#[test]
fn the_greater_and_the_lesser_keep_nan() {
    fn law(a: f64, b: f64) -> bool {
        let (high, low) = (a.greater(b), a.lesser(b));
        if a.is_nan() || b.is_nan() {
            high.is_nan() && low.is_nan()
        } else {
            (high, low) == (a.max(b), a.min(b))
        }
    }
    check(law as fn(f64, f64) -> bool);
}

#[test]
fn decimal_text_reads_back_at_any_precision() {
    fn law(value: f64, bits: u8) -> bool {
        let precision = Precision::of_bits(53 + u32::from(bits));
        let third = Float::lift(value, precision) / 3i32;
        !value.is_finite()
            || f64::from_decimal(&value.to_decimal(), Precision::F64).is_ok_and(|read| read == value)
                && Float::from_decimal(&third.to_decimal(), precision).is_ok_and(|read| read == third)
    }
    check(law as fn(f64, u8) -> bool);
}

#[test]
fn identities_hold_to_the_working_precision() {
    for bits in [53, 113, 256, 4096, 16_384] {
        let x = Float::one(Precision::of_bits(bits)).ratio(7, 10);
        let gaps = [
            Real::exp(Real::ln(x.clone())) - &x,
            Real::sqrt(x.clone()).squared() - &x,
            Real::sin(x.clone()).squared() + Real::cos(x.clone()).squared() - 1i32,
            x.int(2).powf(&Real::log2(x.clone())) - &x,
        ];
        assert!(gaps.into_iter().all(|gap| gap.abs() <= x.epsilon() * 4i32), "{bits} bits");
    }
}
