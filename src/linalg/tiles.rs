//! The tapered exponential sum Σ eᵗ·χ(t)·g with t = z·u, over many pairs (z, g), in one pass.
//!
//! χ(t) is 1 up to |t| = 1/2, and falls linearly to 0 at |t| = 1. Vectors are stored in tiles: a
//! tile holds [`TILE`] vectors of R^d as d rows, one for each coordinate. Vector instructions then
//! run across the samples, and are full in every dimension.

use pulp::{Arch, Simd, WithSimd};

use super::zeros;
use crate::scalar::{Int, Precision, Real, abs};

/// The vectors in a tile.
pub(crate) const TILE: usize = 16;

/// χ(t).
pub(crate) fn taper<S: Real>(t: &S) -> S {
    (Int(2) - Int(2) * abs(t)).greater(t.int(0)).lesser(t.int(1))
}

/// The sum, for whole tiles of `offsets` z and of `gradients` g. `u` is finite and not empty.
pub(crate) fn tapered_sum<S: Real>(offsets: &[S], gradients: &[S], u: &[S]) -> Vec<S> {
    match (S::as_f64s(offsets), S::as_f64s(gradients), S::as_f64s(u)) {
        (Some(offsets), Some(gradients), Some(u)) => {
            let sum = Arch::new().dispatch(TaperedSum { offsets, gradients, u });
            sum.into_iter().map(|entry| S::lift(entry, Precision::F64)).collect()
        }
        _ => generic_sum(offsets, gradients, u),
    }
}

/// Overwrites `products` with the inner product of `u` and each vector of `tile`.
pub(crate) fn inner_products<S: Real>(tile: &[S], u: &[S], products: &mut [S]) {
    for (product, entry) in products.iter_mut().zip(tile) {
        product.set(entry);
        *product *= &u[0];
    }
    for (row, factor) in tile.as_chunks::<TILE>().0.iter().zip(u).skip(1) {
        products.iter_mut().zip(row).for_each(|(product, entry)| product.add_product(entry, factor));
    }
}

/// Adds to `sum` each vector of `tile` times its weight.
pub(crate) fn add_weighted<S: Real>(sum: &mut [S], weights: &[S], tile: &[S]) {
    for (total, row) in sum.iter_mut().zip(tile.as_chunks::<TILE>().0) {
        row.iter().zip(weights).for_each(|(entry, weight)| total.add_product(entry, weight));
    }
}

fn generic_sum<S: Real>(offsets: &[S], gradients: &[S], u: &[S]) -> Vec<S> {
    let (precision, length) = (u[0].precision(), u.len() * TILE);
    let (mut sum, mut weights) = (zeros(u.len(), precision), zeros::<S>(TILE, precision));
    let [zero, one, two] = [0, 1, 2].map(|value| S::from_int(value, precision));
    let mut chi = zero.clone();
    for (z, g) in offsets.chunks_exact(length).zip(gradients.chunks_exact(length)) {
        inner_products(z, u, &mut weights);
        // Every operation reuses the storage of its operand.
        for mut t in std::mem::replace(&mut weights, Vec::with_capacity(TILE)) {
            chi.set(&t);
            chi = -chi.abs().times_pow2(1) + &two;
            if chi.is_positive() {
                t = t.exp() * if chi < one { &chi } else { &one };
            } else {
                t.set(&zero);
            }
            weights.push(t);
        }
        add_weighted(&mut sum, &weights, g);
    }
    sum
}

/// 1/(2ᵏ·k!): the series of e^(t/2), exact to rounding for |t| ≤ 1.
const HALF_EXP: [f64; 14] = {
    let (mut terms, mut k) = ([1.0; 14], 1);
    while k < terms.len() {
        terms[k] = terms[k - 1] / (2 * k) as f64;
        k += 1;
    }
    terms
};

#[derive(Clone, Copy)]
struct TaperedSum<'a> {
    offsets: &'a [f64],
    gradients: &'a [f64],
    u: &'a [f64],
}

impl WithSimd for TaperedSum<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<V: Simd>(self, simd: V) -> Vec<f64> {
        let length = self.u.len() * TILE / V::F64_LANES;
        let (offsets, gradients) = (V::as_simd_f64s(self.offsets).0, V::as_simd_f64s(self.gradients).0);
        let mut sums = vec![simd.splat_f64s(0.0); self.u.len()];
        // Every proximal step starts at u = 0, where the offsets need not be read.
        let u = if self.u.iter().all(|entry| *entry == 0.0) { &[] } else { self.u };
        // Two distant tiles at a time keep two streams of memory in flight.
        let (tiles, tile) = (offsets.len() / length, |index| index * length..(index + 1) * length);
        for index in 0..tiles / 2 {
            let (z, g) = (&offsets[tile(index)], &gradients[tile(index)]);
            let other = index + tiles / 2;
            add_tiles(simd, [z, &offsets[tile(other)]], [g, &gradients[tile(other)]], u, &mut sums);
        }
        if tiles % 2 == 1 {
            add_tiles(simd, [&offsets[tile(tiles - 1)]], [&gradients[tile(tiles - 1)]], u, &mut sums);
        }
        let mut totals = vec![0.0; sums.len()];
        for (total, sum) in totals.iter_mut().zip(sums) {
            *total = simd.reduce_sum_f64s(sum);
        }
        totals
    }
}

#[inline(always)]
fn add_tiles<V: Simd, const COUNT: usize>(
    simd: V,
    offsets: [&[V::f64s]; COUNT],
    gradients: [&[V::f64s]; COUNT],
    u: &[f64],
    sums: &mut [V::f64s],
) {
    // Only the first `width` entries for each tile are used, and they stay in registers.
    let (mut weights, width) = ([[simd.splat_f64s(0.0); TILE]; COUNT], TILE / V::F64_LANES);
    for (coordinate, &factor) in u.iter().enumerate() {
        for tile in 0..COUNT {
            let row = &offsets[tile][coordinate * width..][..width];
            for k in 0..width {
                weights[tile][k] = simd.mul_add_e_f64s(row[k], simd.splat_f64s(factor), weights[tile][k]);
            }
        }
    }
    for products in &mut weights {
        for t in &mut products[..width] {
            *t = tapered_exp(simd, *t);
        }
    }
    for (coordinate, sum) in sums.iter_mut().enumerate() {
        let mut total = *sum;
        for tile in 0..COUNT {
            let row = &gradients[tile][coordinate * width..][..width];
            for k in 0..width {
                total = simd.mul_add_e_f64s(row[k], weights[tile][k], total);
            }
        }
        *sum = total;
    }
}

#[inline(always)]
fn tapered_exp<V: Simd>(simd: V, t: V::f64s) -> V::f64s {
    let one = simd.splat_f64s(1.0);
    let t = simd.min_f64s(simd.max_f64s(t, simd.splat_f64s(-1.0)), one);
    let room = simd.min_f64s(simd.sub_f64s(one, t), simd.add_f64s(one, t));
    let chi = simd.min_f64s(simd.add_f64s(room, room), one);
    let square = simd.mul_f64s(t, t);
    let (mut even, mut odd) = (simd.splat_f64s(HALF_EXP[12]), simd.splat_f64s(HALF_EXP[13]));
    for pair in (0..6).rev() {
        even = simd.mul_add_e_f64s(even, square, simd.splat_f64s(HALF_EXP[2 * pair]));
        odd = simd.mul_add_e_f64s(odd, square, simd.splat_f64s(HALF_EXP[2 * pair + 1]));
    }
    let root = simd.mul_add_e_f64s(odd, t, even);
    simd.mul_f64s(simd.mul_f64s(root, root), chi)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linalg::{distance, every_width, scaled};
    use crate::random::Stream;

    #[test]
    fn the_kernel_agrees_with_the_generic_code() {
        let mut stream = Stream::new(0, "tiles", 0);
        for (dim, tiles) in [(1, 1), (2, 7), (3, 5), (16, 3), (37, 2)] {
            let mut draw = |count| stream.gaussian::<f64>(count, Precision::F64);
            let (offsets, gradients) = (&draw(dim * tiles * TILE), &draw(dim * tiles * TILE));
            for length in [0.0, 0.2, 0.7, 3.0, 1e200] {
                let u = &scaled(&length, &stream.direction(dim, Precision::F64));
                let expected = generic_sum(offsets, gradients, u);
                assert!(distance(&tapered_sum(offsets, gradients, u), &expected) < 1e-13, "d = {dim}");
                for arch in every_width() {
                    let sum = arch.dispatch(TaperedSum { offsets, gradients, u });
                    assert!(distance(&sum, &expected) < 1e-13, "d = {dim}, {arch:?}");
                }
            }
        }
    }
}
