//! `f64` kernels, with vector instructions chosen at run time.

use pulp::{Arch, Simd, WithSimd};

/// Below this length, choosing an instruction set costs more than it saves.
pub(super) const SHORT: usize = 8;

pub(super) fn dot(x: &[f64], y: &[f64]) -> f64 {
    if x.len() < SHORT {
        return x.iter().zip(y).fold(0.0, |sum, (a, b)| sum + a * b);
    }
    Arch::new().dispatch(Dot(x, y))
}

pub(super) fn add_scaled(y: &mut [f64], a: f64, x: &[f64]) {
    entrywise(
        x.len(),
        #[inline(always)]
        || y.iter_mut().zip(x).for_each(|(target, term)| *target += a * term),
    );
}

pub(super) fn write_difference(target: &mut [f64], x: &[f64], y: &[f64]) {
    entrywise(
        x.len(),
        #[inline(always)]
        || target.iter_mut().zip(x).zip(y).for_each(|((entry, a), b)| *entry = a - b),
    );
}

/// Runs an entrywise loop with vector instructions. Each entry is rounded as it is without them.
#[inline(always)]
pub(crate) fn entrywise(length: usize, work: impl FnOnce()) {
    if length < SHORT { work() } else { Arch::new().dispatch(work) }
}

pub(super) struct Dot<'a>(pub &'a [f64], pub &'a [f64]);

impl WithSimd for Dot<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<V: Simd>(self, simd: V) -> f64 {
        let (x, x_tail) = V::as_simd_f64s(self.0);
        let (y, y_tail) = V::as_simd_f64s(self.1);
        let (x_blocks, x_rest) = x.as_chunks::<4>();
        let (y_blocks, y_rest) = y.as_chunks::<4>();
        // Four independent sums hide the latency of the multiply-add.
        let mut sums = [simd.splat_f64s(0.0); 4];
        for (a, b) in x_blocks.iter().zip(y_blocks) {
            for lane in 0..4 {
                sums[lane] = simd.mul_add_e_f64s(a[lane], b[lane], sums[lane]);
            }
        }
        for (a, b) in x_rest.iter().zip(y_rest) {
            sums[0] = simd.mul_add_e_f64s(*a, *b, sums[0]);
        }
        let total = simd.add_f64s(simd.add_f64s(sums[0], sums[1]), simd.add_f64s(sums[2], sums[3]));
        x_tail.iter().zip(y_tail).fold(simd.reduce_sum_f64s(total), |sum, (a, b)| sum + a * b)
    }
}

/// Every instruction set that this processor has, and the portable code.
#[cfg(test)]
pub(crate) fn every_width() -> Vec<Arch> {
    #[cfg(target_arch = "x86_64")]
    let narrower = pulp::x86::V3::try_new().map(Arch::V3);
    #[cfg(not(target_arch = "x86_64"))]
    let narrower = None;
    [Arch::Scalar, Arch::new()].into_iter().chain(narrower).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inner_products_of_whole_numbers_are_exact_at_every_width() {
        for length in 0..100i32 {
            let x: Vec<f64> = (1..=length).map(f64::from).collect();
            let y: Vec<f64> = x.iter().map(|entry| entry + 1.0).collect();
            for arch in every_width() {
                assert_eq!(arch.dispatch(Dot(&x, &y)), f64::from(length * (length + 1) * (length + 2) / 3));
            }
        }
    }
}
