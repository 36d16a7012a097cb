//! The inner product of MPFR vectors, summed in fixed point and rounded once.
//!
//! MPFR rounds and normalises after every term, which costs more than the product. Here each exact
//! product of significands is added into columns of 64 bits, placed against the largest term.
//! Only terms below the square of the rounding error of that one are dropped.

use gmp_mpfr_sys::gmp::LIMB_BITS;
use rug::{Float, Integer};

/// Below this length, assembling the result costs more than the columns save.
const SHORT: usize = 8;
/// From here on GMP's multiplication is the faster.
const MOST_LIMBS: usize = 8;

/// x·y at the precision of x's first entry. It declines short vectors, long significands, and
/// entries that are not finite.
pub(super) fn dot(x: &[Float], y: &[Float]) -> Option<Float> {
    if x.len() < SHORT || LIMB_BITS != 64 {
        return None;
    }
    let (mut bits, mut top) = (0, i64::MIN);
    for (a, b) in x.iter().zip(y) {
        match exponent_of_product(a, b) {
            Some(exponent) => (bits, top) = (bits.max(a.prec()).max(b.prec()), top.max(exponent)),
            None if a.is_finite() && b.is_finite() => {}
            None => return None,
        }
    }
    match bits.div_ceil(64) as usize {
        0 => Some(Float::new(x[0].prec())),
        1..=2 => sum::<2>(x, y, top),
        3..=4 => sum::<4>(x, y, top),
        5..=MOST_LIMBS => sum::<MOST_LIMBS>(x, y, top),
        _ => None,
    }
}

/// The e with 2ᵉ⁻² ≤ |ab| < 2ᵉ, unless a factor is 0 or not finite.
#[inline(always)]
fn exponent_of_product(a: &Float, b: &Float) -> Option<i64> {
    Some(i64::from(a.get_exp()?) + i64::from(b.get_exp()?))
}

/// The sum, where no product reaches 2^`top`. The last column stands for multiples of 2^`top`.
fn sum<const LIMBS: usize>(x: &[Float], y: &[Float], top: i64) -> Option<Float> {
    // A column has 64 spare bits, so carries wait until the end.
    let mut by_sign = [[0u128; 4 * MOST_LIMBS + 1]; 2];
    for (a, b) in x.iter().zip(y) {
        let Some(exponent) = exponent_of_product(a, b) else { continue };
        let below = (top - exponent) as u64;
        if below >= 128 * LIMBS as u64 {
            continue;
        }
        let product = multiply::<LIMBS>(significand(a)?, significand(b)?);
        let columns = &mut by_sign[usize::from(a.is_sign_negative() != b.is_sign_negative())];
        let (first, shift) = (2 * LIMBS - 1 - below as usize / 64, below % 64);
        let mut lower = 0;
        for (column, &limb) in columns[first..][..=2 * LIMBS].iter_mut().zip(&product) {
            let pair = u128::from(limb) << 64 | u128::from(lower);
            *column += u128::from((pair >> shift) as u64);
            lower = limb;
        }
    }
    let mut total = Integer::with_capacity(64 * (4 * LIMBS + 3));
    for at in (0..=4 * LIMBS).rev() {
        total <<= 64;
        total += by_sign[0][at] as i128 - by_sign[1][at] as i128;
    }
    let scale = i32::try_from(top - 256 * LIMBS as i64).ok()?;
    Some(Float::with_val(x[0].prec(), total) << scale)
}

/// The limbs from the lowest up, with zeros below a shorter significand.
#[inline(always)]
fn significand<const LIMBS: usize>(value: &Float) -> Option<[u64; LIMBS]> {
    let integer = value.get_significand()?;
    let limbs = integer.as_limbs();
    if limbs.len() == LIMBS {
        return Some(std::array::from_fn(|at| limbs[at] as _));
    }
    Some(std::array::from_fn(|at| (at + limbs.len()).checked_sub(LIMBS).map_or(0, |at| limbs[at] as _)))
}

/// The 2·`LIMBS` limbs of the product, then zeros.
#[inline(always)]
fn multiply<const LIMBS: usize>(a: [u64; LIMBS], b: [u64; LIMBS]) -> [u64; 2 * MOST_LIMBS + 1] {
    let mut product = [0; 2 * MOST_LIMBS + 1];
    for i in 0..LIMBS {
        let mut carry = 0;
        for j in 0..LIMBS {
            let wide = u128::from(a[i]) * u128::from(b[j]) + u128::from(product[i + j]) + carry;
            (product[i + j], carry) = (wide as u64, wide >> 64);
        }
        product[i + LIMBS] = carry as u64;
    }
    product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;

    /// Full significands of both signs, spread over `spread` binary orders, with some zeros.
    fn vector(stream: &mut Stream, length: usize, bits: u32, spread: usize) -> Vec<Float> {
        let entry = |_| match stream.index(8) {
            0 => Float::new(bits),
            _ => Float::with_val(bits, stream.normal()).sin() >> stream.index(spread) as u32,
        };
        (0..length).map(entry).collect()
    }

    #[test]
    fn the_sum_is_the_one_that_mpfr_rounds_correctly() {
        let mut stream = Stream::new(0, "limbs", 0);
        for (left, right) in [(53, 53), (64, 128), (129, 53), (256, 256), (200, 257), (512, 512)] {
            for (length, spread) in [(8, 1), (9, 70), (33, 200), (101, 5000)] {
                let x = vector(&mut stream, length, left, spread);
                let y = vector(&mut stream, length, right, spread);
                let sum = dot(&x, &y).unwrap();
                assert_eq!(sum.prec(), left);
                assert_eq!(sum, Float::with_val(left, Float::dot(x.iter().zip(&y))), "{left} × {right} bits");
            }
        }
    }

    #[test]
    fn cancellation_keeps_a_term_far_below_the_rounding_error() {
        let third = Float::with_val(256, 3).recip();
        let mut x = vec![Float::new(256); 9];
        (x[0], x[1], x[8]) = (third.clone() >> 511, third.clone(), -third.clone());
        let ones = vec![Float::with_val(256, 1); 9];
        assert_eq!(dot(&x, &ones).unwrap(), third >> 511);
    }

    #[test]
    fn zeros_sum_to_zero_and_the_rest_is_declined() {
        let filled = |bits, value: f64| vec![Float::with_val(bits, value); 8];
        assert_eq!(dot(&filled(256, 0.0), &filled(256, 2.0)).unwrap(), 0);
        for value in [f64::NAN, f64::INFINITY] {
            assert!(dot(&filled(256, 0.0), &filled(256, value)).is_none());
        }
        assert!(dot(&filled(513, 1.0), &filled(256, 1.0)).is_none());
    }
}
