//! Normal variates in bulk, by a ziggurat of 2048 layers.
//!
//! A first pass gives each variate a layer and a point in it. All but one in 440 of those points lie
//! under the layer above, and are done. The pass only marks the others, so it has no branch.

use std::sync::LazyLock;

use rand::Rng;

use super::lanes::{LANES, Lanes, one_to_two};
use super::ziggurat::Ziggurat;

const LAYERS: usize = 2048;
/// A run of variates has this many rows of this many columns, so that a column's marks fill a word.
const ROWS: usize = 64;
const COLUMNS: usize = 4;

type Widths = [f64; LAYERS + 1];
type Bits = [[u64; COLUMNS]; ROWS];
type Points = [[f64; COLUMNS]; ROWS];
/// For each column, a bit for each row, from the highest down.
type Marks = [u64; COLUMNS];

/// MPFR would take milliseconds over this many layers, and `libm` too gives the same bits everywhere.
static NORMAL: LazyLock<Ziggurat<{ LAYERS + 1 }>> = LazyLock::new(|| {
    Ziggurat::new(
        4.216_370_409_511_897,
        0.000_612_606_517_624_046_4,
        |x| libm::exp(-x * x / 2.0),
        |y| (-2.0 * libm::log(y)).sqrt(),
    )
});

pub(super) fn fill(source: &mut impl Rng, values: &mut [f64]) {
    fill_by(source, values, |lanes, widths, bits, points| {
        wide::first_pass(lanes, widths, bits, points)
            .unwrap_or_else(|| first_pass(lanes, widths, bits, points))
    });
}

fn fill_by(
    source: &mut impl Rng,
    values: &mut [f64],
    pass: impl Fn(&mut Lanes, &Widths, &mut Bits, &mut Points) -> Marks,
) {
    let (ziggurat, mut lanes, mut bits) =
        (&*NORMAL, Lanes::seeded(|| source.next_u64()), [[0; COLUMNS]; ROWS]);
    let mut fill_run = |points: &mut Points| {
        let marks = pass(&mut lanes, &ziggurat.widths, &mut bits, points);
        for (column, mut marks) in marks.into_iter().enumerate() {
            while marks != 0 {
                let row = ROWS - 1 - marks.trailing_zeros() as usize;
                let point = &mut points[row][column];
                *point = ziggurat.finish_normal(source, layer(bits[row][column]), *point);
                marks &= marks - 1;
            }
        }
    };
    let whole = values.len() / (ROWS * COLUMNS) * ROWS * COLUMNS;
    let (runs, rest) = values.split_at_mut(whole);
    runs.as_chunks_mut().0.as_chunks_mut().0.iter_mut().for_each(&mut fill_run);
    if !rest.is_empty() {
        let mut run = [[0.0; COLUMNS]; ROWS];
        fill_run(&mut run);
        rest.copy_from_slice(&run.as_flattened()[..rest.len()]);
    }
}

/// The generator's lowest three bits are weak, and are not used.
#[inline(always)]
fn layer(bits: u64) -> usize {
    (bits >> 3) as usize % LAYERS
}

/// The last two bits of a point, which it would share with its layer, are fixed.
const SHARED: u64 = 3 << 12;

/// Draws `bits` and their `points`, and marks the points that jut out beyond the layer above.
fn first_pass(lanes: &mut Lanes, widths: &Widths, bits: &mut Bits, points: &mut Points) -> Marks {
    let mut marks = [0; COLUMNS];
    for (place, (bits, point)) in
        bits.as_flattened_mut().iter_mut().zip(points.as_flattened_mut()).enumerate()
    {
        *bits = lanes.next(place % LANES);
        *point = (2.0 * one_to_two(*bits | SHARED) - 3.0) * widths[layer(*bits)];
        let column = &mut marks[place % COLUMNS];
        *column = *column << 1 | u64::from(point.abs() >= widths[layer(*bits) + 1]);
    }
    marks
}

/// The same pass in AVX2, since the compiler does not vectorise its look-ups.
#[cfg(target_arch = "x86_64")]
mod wide {
    use std::arch::x86_64::{__m128d, __m256i, _CMP_GE_OQ};

    use pulp::bytemuck::cast_ref;
    use pulp::x86::V3;
    use pulp::{NullaryFnOnce, cast};

    use super::*;

    pub fn first_pass(
        lanes: &mut Lanes,
        widths: &Widths,
        bits: &mut Bits,
        points: &mut Points,
    ) -> Option<Marks> {
        V3::try_new().map(|simd| simd.vectorize(Pass(simd, lanes, widths, bits, points)))
    }

    struct Pass<'a>(V3, &'a mut Lanes, &'a Widths, &'a mut Bits, &'a mut Points);

    impl NullaryFnOnce for Pass<'_> {
        type Output = Marks;

        #[inline(always)]
        fn call(self) -> Marks {
            let Self(simd @ V3 { avx, avx2, .. }, lanes, widths, bits, points) = self;
            let mut state: [[__m256i; 2]; 4] = cast(lanes.0);
            for bits in bits.as_flattened_mut().as_chunks_mut::<LANES>().0 {
                *bits = cast([next(simd, &mut state, 0), next(simd, &mut state, 1)]);
            }
            lanes.0 = cast(state);
            let mut marks = avx._mm256_setzero_si256();
            for (bits, points) in bits.iter().zip(points) {
                // Loading the low part of each word again is cheaper than taking it out of a vector.
                let parts: &[[u16; 4]; COLUMNS] = cast_ref(bits);
                let pair = |column: usize| -> __m128d {
                    let layer = layer(parts[column][0].into());
                    cast([widths[layer], widths[layer + 1]])
                };
                let even = avx._mm256_set_m128d(pair(2), pair(0));
                let odd = avx._mm256_set_m128d(pair(3), pair(1));
                let fraction = avx2._mm256_srli_epi64::<12>(cast(*bits));
                let two_to_four =
                    avx2._mm256_or_si256(fraction, cast([2f64.to_bits() | SHARED >> 12; COLUMNS]));
                let share = avx._mm256_sub_pd(cast(two_to_four), cast([3f64; COLUMNS]));
                let point = avx._mm256_mul_pd(share, avx._mm256_unpacklo_pd(even, odd));
                let size = avx._mm256_andnot_pd(cast([-0f64; COLUMNS]), point);
                let juts = avx._mm256_cmp_pd::<_CMP_GE_OQ>(size, avx._mm256_unpackhi_pd(even, odd));
                // A comparison that holds gives −1.
                marks = avx2._mm256_sub_epi64(avx2._mm256_add_epi64(marks, marks), cast(juts));
                *points = cast(point);
            }
            cast(marks)
        }
    }

    /// [`Lanes::next`] on one `half` of the lanes.
    #[inline(always)]
    fn next(V3 { avx2, .. }: V3, [a, b, c, d]: &mut [[__m256i; 2]; 4], half: usize) -> __m256i {
        let output = avx2._mm256_add_epi64(a[half], d[half]);
        let shifted = avx2._mm256_slli_epi64::<17>(b[half]);
        c[half] = avx2._mm256_xor_si256(c[half], a[half]);
        d[half] = avx2._mm256_xor_si256(d[half], b[half]);
        b[half] = avx2._mm256_xor_si256(b[half], c[half]);
        a[half] = avx2._mm256_xor_si256(a[half], d[half]);
        c[half] = avx2._mm256_xor_si256(c[half], shifted);
        d[half] = avx2
            ._mm256_or_si256(avx2._mm256_slli_epi64::<45>(d[half]), avx2._mm256_srli_epi64::<19>(d[half]));
        output
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod wide {
    use super::*;

    pub fn first_pass(_: &mut Lanes, _: &Widths, _: &mut Bits, _: &mut Points) -> Option<Marks> {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;

    #[test]
    fn the_top_layer_has_the_area_of_the_others() {
        let [base, tail, .., top, _] = NORMAL.widths;
        let density = |x: f64| (-x * x / 2.0).exp();
        let beyond = (std::f64::consts::PI / 2.0).sqrt() * libm::erfc(tail / 2f64.sqrt());
        let area = tail * density(tail) + beyond;
        for found in [base * density(tail), top * (1.0 - density(top))] {
            assert!((found / area - 1.0).abs() < 1e-9, "{found} is not {area}");
        }
    }

    #[test]
    fn a_point_that_juts_out_is_kept_as_often_as_the_density_is_above_it() {
        let (mut stream, density) = (Stream::new(0, "wedges", 0), |x: f64| (-x * x / 2.0).exp());
        for (layer, share) in [(1, 0.5), (2, 0.1), (500, 0.7), (LAYERS - 1, 0.5)] {
            let (outer, inner) = (NORMAL.widths[layer], NORMAL.widths[layer + 1]);
            let x = -(inner + share * (outer - inner));
            let chance = (density(x) - density(outer)) / (density(inner) - density(outer));
            let kept = (0..100_000).filter(|_| NORMAL.finish_normal(&mut stream.0, layer, x) == x).count();
            assert!((kept as f64 / 1e5 - chance).abs() < 0.006, "layer {layer}: {kept} for {chance}");
        }
    }

    #[test]
    fn vector_and_portable_code_give_the_same_bits() {
        for length in [0, 1, 255, 256, 257, 100_001] {
            let (mut fast, mut portable) = (vec![9.0; length], vec![-9.0; length]);
            fill(&mut Stream::new(1, "layers", 0).0, &mut fast);
            fill_by(&mut Stream::new(1, "layers", 0).0, &mut portable, first_pass);
            assert_eq!(fast, portable);
        }
    }
}
