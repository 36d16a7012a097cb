//! Normal variates in bulk, by the Box–Muller transform.
//!
//! For U uniform on (0, 1] and an angle θ uniform on the circle, √(−2 ln U)·(cos θ, sin θ) are two
//! independent standard normals. The loops have no branch, so they compile to vector instructions.
//! They use only correctly rounded operations, so every processor gives the same bits.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, LN_2};

use pulp::{Arch, Simd, WithSimd};

use super::lanes::{FRACTION_BITS, LANES, Lanes, ONE, one_to_two};

/// The batches that go through each stage together.
const RUN: usize = 16;
const FRACTION: u64 = (1 << FRACTION_BITS) - 1;

/// artanh(s)/s in powers of s², to rounding for |s| ≤ 3 − 2√2.
const ARTANH: [f64; 10] = {
    let (mut terms, mut k) = ([0.0; 10], 0);
    while k < terms.len() {
        terms[k] = 1.0 / (2 * k + 1) as f64;
        k += 1;
    }
    terms
};
/// sin(x)/x and cos(x) in powers of x², to rounding for |x| ≤ π/4.
const SINE: [f64; 8] = alternating_factorials(1);
const COSINE: [f64; 8] = alternating_factorials(0);

/// (−1)ᵏ / (2k + `first`)!.
const fn alternating_factorials(first: usize) -> [f64; 8] {
    let (mut terms, mut k) = ([1.0; 8], 1);
    while k < terms.len() {
        terms[k] = -terms[k - 1] / ((2 * k + first - 1) * (2 * k + first)) as f64;
        k += 1;
    }
    terms
}

/// Two numbers for each pair of variates in a run, as they pass from one stage to the next.
#[repr(align(64))]
struct Stages {
    bits: [[[u64; LANES]; RUN]; 2],
    reals: [[f64; RUN * LANES]; 2],
}

impl Lanes {
    pub fn fill(&mut self, values: &mut [f64]) {
        Arch::new().dispatch(Fill(self, values));
    }

    #[inline(always)]
    fn fill_portably(&mut self, values: &mut [f64]) {
        let (batches, rest) = values.as_chunks_mut();
        let stages = &mut Stages { bits: [[[0; LANES]; RUN]; 2], reals: [[0.0; RUN * LANES]; 2] };
        for run in batches.chunks_mut(RUN) {
            self.fill_run(run, stages);
        }
        if !rest.is_empty() {
            let mut batch = [[0.0; 2 * LANES]];
            self.fill_run(&mut batch, stages);
            rest.copy_from_slice(&batch[0][..rest.len()]);
        }
    }

    /// A batch has two variates from each lane. The processor overlaps the iterations of short loops,
    /// where in one long loop it would wait for each division, series and square root in turn.
    #[inline(always)]
    fn fill_run(&mut self, run: &mut [[f64; 2 * LANES]], stages: &mut Stages) {
        let Stages { bits: [radii, angles], reals: [xs, ys] } = stages;
        let mut lanes = self.clone();
        for (radius, angle) in radii.iter_mut().zip(&mut *angles).take(run.len()) {
            for lane in 0..LANES {
                (radius[lane], angle[lane]) = (lanes.next(lane), lanes.next(lane));
            }
        }
        *self = lanes;
        let (xs, ys) = (&mut xs[..run.len() * LANES], &mut ys[..run.len() * LANES]);
        for ((k, s), bits) in xs.iter_mut().zip(&mut *ys).zip(radii.as_flattened()) {
            (*k, *s) = reduce(*bits);
        }
        for (k, s) in xs.iter_mut().zip(&*ys) {
            *k = radius_squared(*k, *s);
        }
        for ((x, y), bits) in xs.iter_mut().zip(&mut *ys).zip(angles.as_flattened()) {
            let (radius, (cosine, sine)) = (x.sqrt(), point_of_circle(*bits));
            (*x, *y) = (cosine * radius, sine * radius);
        }
        for ((batch, x), y) in run.iter_mut().zip(xs.as_chunks::<LANES>().0).zip(ys.as_chunks::<LANES>().0) {
            batch[..LANES].copy_from_slice(x);
            batch[LANES..].copy_from_slice(y);
        }
    }
}

/// A closure this large would not be inlined into the code that enables the vector instructions.
struct Fill<'a>(&'a mut Lanes, &'a mut [f64]);

impl WithSimd for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<V: Simd>(self, _: V) {
        self.0.fill_portably(self.1);
    }
}

/// Writes U as m·2ᵏ with m in [1/√2, √2), and gives k and s = (m − 1)/(m + 1).
#[inline(always)]
fn reduce(bits: u64) -> (f64, f64) {
    const LOW: u64 = FRAC_1_SQRT_2.to_bits();
    const INTEGERS: f64 = (1u64 << FRACTION_BITS) as f64;
    let raised = (2.0 - one_to_two(bits)).to_bits().wrapping_add(ONE - LOW);
    let k = f64::from_bits(INTEGERS.to_bits() | raised >> FRACTION_BITS) - (INTEGERS + 1023.0);
    let m = f64::from_bits((raised & FRACTION).wrapping_add(LOW));
    (k, (m - 1.0) / (m + 1.0))
}

/// −2 ln U, where ln U = k·ln 2 + 2·artanh s.
#[inline(always)]
fn radius_squared(k: f64, s: f64) -> f64 {
    (-4.0 * s).mul_add(polynomial(&ARTANH, s * s), k * (-2.0 * LN_2))
}

/// Doubles an angle in [−π/4, π/4), and reflects in the vertical axis on the next bit after it.
/// The generator's lowest bits are weak, and are not used.
#[inline(always)]
fn point_of_circle(bits: u64) -> (f64, f64) {
    let half = (one_to_two(bits) - 1.5) * FRAC_PI_2;
    let (sine, cosine) = (half * polynomial(&SINE, half * half), polynomial(&COSINE, half * half));
    let twice = sine + sine;
    (f64::from_bits(twice.mul_add(sine, -1.0).to_bits() ^ bits >> (63 - FRACTION_BITS) << 63), twice * cosine)
}

/// Horner's rule on pairs of terms, which halves the chain of dependent operations.
#[inline(always)]
fn polynomial<const TERMS: usize>(terms: &[f64; TERMS], x: f64) -> f64 {
    let (mut sum, mut pair) = (terms[TERMS - 1].mul_add(x, terms[TERMS - 2]), TERMS / 2 - 1);
    while pair > 0 {
        pair -= 1;
        sum = sum.mul_add(x * x, terms[2 * pair + 1].mul_add(x, terms[2 * pair]));
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;

    fn lanes() -> Lanes {
        let mut stream = Stream::new(1, "bulk", 0);
        Lanes::seeded(|| stream.bits())
    }

    #[test]
    fn the_transform_agrees_with_the_library_functions() {
        let mut stream = Stream::new(2, "bulk", 0);
        let edges = (0..64).flat_map(|shift| [u64::MAX << shift, u64::MAX >> shift, 0]);
        for bits in edges.chain((0..10_000).map(|_| stream.bits())) {
            let uniform = (bits >> 12) as f64 / 2f64.powi(52);
            let expected = -2.0 * (1.0 - uniform).ln();
            let (k, s) = reduce(bits);
            assert!((radius_squared(k, s) - expected).abs() <= 2e-15 * expected, "{bits:x}");
            let (sine, cosine) = ((uniform - 0.5) * std::f64::consts::PI).sin_cos();
            let (x, y) = point_of_circle(bits);
            let side = if bits & 1 << 11 == 0 { -1.0 } else { 1.0 };
            assert!((x - side * cosine).hypot(y - sine) < 4e-15, "{bits:x}");
        }
    }

    #[test]
    fn vector_and_portable_code_give_the_same_bits() {
        for length in [0, 1, 15, 16, 17, 1001] {
            let (mut fast, mut portable) = (vec![9.0; length], vec![-9.0; length]);
            lanes().fill(&mut fast);
            lanes().fill_portably(&mut portable);
            assert_eq!(fast, portable);
            for arch in crate::linalg::every_width() {
                fast.fill(9.0);
                arch.dispatch(Fill(&mut lanes(), &mut fast));
                assert_eq!(fast, portable, "{arch:?}");
            }
        }
    }
}
