//! The special functions against second methods: exact series, Pascal's rule and Stirling's formula.

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::{Bound, Defined, Enclosure};
use crate::scalar::{Precision, Real};

const FINE: Precision = Precision::of_bits(256);
/// Far more bits than the enclosures under test.
const REFERENCE: u32 = 2000;

fn at<B: Bound>(value: impl Into<Rational>, precision: Precision) -> Enclosure<B> {
    Enclosure::of_rational(&value.into(), precision)
}

/// Checks that the enclosure holds the value, and has lost at most 8 bits.
fn assert_tight<B: Bound>(found: &Enclosure<B>, expected: &Float, what: &str) {
    let [lo, hi] = [&found.lo, &found.hi].map(B::to_float);
    assert!(found.is_bounded() && lo <= *expected && *expected <= hi, "{what}: {found:?} misses {expected}");
    assert!(hi - lo <= expected.clone().abs() >> (found.precision().bits() - 8), "{what}: {found:?} is wide");
}

macro_rules! assert_both_tight {
    ($function:ident($($argument:expr),+), $expected:expr) => {{
        let (expected, what) = ($expected, format!("{}{:?}", stringify!($function), [$(Rational::from($argument)),+]));
        if expected.is_zero() || (1e-300..1e300).contains(&expected.to_f64().abs()) {
            assert_tight(&Enclosure::<f64>::$function($(&at($argument, Precision::F64)),+), &expected, &what);
        }
        assert_tight(&Enclosure::<Float>::$function($(&at($argument, FINE)),+), &expected, &what);
    }};
}

/// The sum over n of (−1)ⁿ x^(2n + `odd`) / `denominator`(n), far enough for |x| ≤ 8.
fn series(x: &Rational, odd: u32, denominator: impl Fn(u32) -> Integer) -> Float {
    let x = Float::with_val(REFERENCE, x);
    let term = |n: u32| x.clone().pow(2 * n + odd) / denominator(n) * (-1i32).pow(n);
    (0..600).fold(Float::new(REFERENCE), |sum, n| sum + term(n))
}

#[test]
fn values_match_their_series() {
    let factorial = |n| Integer::from(Integer::factorial(n));
    let root_of_pi = Float::with_val(REFERENCE, rug::float::Constant::Pi).sqrt();
    for x in &(-18..=18).map(|n| Rational::from((7 * n, 16))).collect::<Vec<_>>() {
        let (sin, cos) = (series(x, 1, |n| factorial(2 * n + 1)), series(x, 0, |n| factorial(2 * n)));
        let erf = series(x, 1, |n| factorial(n) * (2 * n + 1)) * 2u32 / &root_of_pi;
        assert_both_tight!(tan(x), sin.clone() / &cos);
        assert_both_tight!(sin(x), sin);
        assert_both_tight!(cos(x), cos);
        assert_both_tight!(erfc(x), 1u32 - erf.clone());
        assert_both_tight!(erf(x), erf);
        let small = &(x.clone() / 16u32);
        assert_both_tight!(atan(small), series(small, 1, |n| (2 * n + 1).into()));
    }
}

#[test]
fn counts_match_products_and_pascals_rule() {
    let mut product = Integer::from(1);
    for n in 0..4000u32 {
        product *= n.max(1);
        if n < 200 || n % 250 == 0 {
            assert_both_tight!(factorial(n), Float::with_val(REFERENCE, &product));
        }
    }
    let mut row = vec![Integer::from(1)];
    for n in 0..=70i32 {
        for k in -2..n + 3 {
            let expected = usize::try_from(k).ok().and_then(|k| row.get(k)).unwrap_or(&Integer::ZERO).clone();
            assert_both_tight!(binomial(n, k), Float::with_val(REFERENCE, expected));
        }
        let pairs = row.windows(2).map(|pair| Integer::from(&pair[0] + &pair[1]));
        row = [1.into()].into_iter().chain(pairs).chain([1.into()]).collect();
    }
    // These are too long to be multiplied out.
    for (n, k) in [(Integer::from(20_000), 9000u32), (Integer::from(1) << 200, 300)] {
        let product =
            (0..k).fold(Float::with_val(REFERENCE, 1), |it, i| it * Integer::from(&n - i) / (i + 1));
        assert_both_tight!(binomial(&n, k), product);
    }
}

#[test]
fn a_large_factorial_is_within_robbins_bounds() {
    let n = Float::with_val(REFERENCE, 10_000_000);
    let two_pi = Float::with_val(REFERENCE, rug::float::Constant::Pi) * 2u32;
    let stirling = (two_pi * &n).ln() / 2u32 + (n.clone().ln() - 1u32) * &n;
    let [lower, upper] = [1u32, 0].map(|shift| ((n.clone() * 12u32 + shift).recip() + &stirling).exp());
    let found = at::<Float>(10_000_000, FINE).factorial();
    assert!(lower < found.lo && found.hi < upper);
}

#[test]
fn counts_are_defined_at_whole_numbers_only() {
    let range = |lo: f64, hi: f64| Enclosure::new(lo, hi);
    let (half, minus_one, three) = (range(0.5, 0.5), range(-1.0, -1.0), range(3.0, 3.0));
    let outside = [half.factorial(), minus_one.factorial(), range(2.1, 2.9).factorial()];
    let pairs = [half.binomial(&three), three.binomial(&half), minus_one.binomial(&three)];
    assert!(outside.iter().chain(&pairs).all(Enclosure::is_undefined));
    assert_eq!(range(-1.5, 4.5).factorial(), range(1.0, 24.0).at_most(Defined::Perhaps));
    assert_eq!(range(4.0, 6.0).binomial(&range(1.0, 4.0)), range(1.0, 20.0).at_most(Defined::Perhaps));
}

/// None of these would end if MPFR were asked for all the digits.
#[test]
fn extreme_arguments_get_an_answer() {
    for shift in [70u32, 1400, 9000, 70_000, 1_000_000_000] {
        let huge = Enclosure::point(Float::with_val(4096, 3) << shift);
        let tiny = Enclosure::point(Float::with_val(4096, 3) >> shift);
        for x in [huge.neg(), tiny.neg(), tiny, huge.clone()] {
            let one = x.sin().whole_power(&x.lo.int(2)).add(&x.cos().whole_power(&x.lo.int(2)));
            let also_one = x.erf().add(&x.erfc());
            assert!([one, also_one].iter().all(|sum| sum.lo <= 1 && sum.hi >= 1), "{shift}");
            assert!(!x.tan().is_undefined() && x.atan().abs().hi < 1.58, "{shift}");
        }
        assert!(huge.erfc().hi > 0 && huge.erfc().hi < 1e-300, "{shift}");
        assert!(huge.factorial().lo > huge.hi, "{shift}");
        assert!(huge.binomial(&Enclosure::point(huge.lo.clone() >> 1)).hi > huge.hi, "{shift}");
    }
}

#[test]
fn the_error_functions_are_enclosed_where_their_series_cancels() {
    let at = |bits, sign: i32| {
        let integer = |n| Enclosure::<Float>::integer(n, Precision::of_bits(bits));
        let x = integer(3).sqrt().mul(&integer(sign));
        [x.erf(), x.erfc()]
    };
    for sign in [1, -1] {
        for (long, short) in at(4096, sign).iter().zip(at(512, sign)) {
            assert!(short.lo <= long.lo && long.hi <= short.hi && long.width() << 800u32 < 1);
        }
    }
}
