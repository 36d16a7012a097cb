//! Moving vectors between a tile's lanes and storage in which they lie one after another.

use super::tiles::TILE;
use crate::scalar::Real;

/// The vectors that move at once. They are neighbours in a tile.
pub(crate) const GROUP: usize = 4;

/// Overwrites `points` with `center` + `radius`·z for each z of the tile's `group`-th group, and gives each ‖z‖².
pub(crate) fn read_group_around<S: Real>(
    tile: &[S],
    group: usize,
    center: &[S],
    radius: &S,
    points: &mut [S],
) -> [S; GROUP] {
    let (done, squares) = match (S::as_f64s(tile), S::as_f64s(center), S::as_f64s_mut(points)) {
        (Some(tile), Some(center), Some(points)) => wide::read(tile, group, center, radius.to_f64(), points),
        _ => (0, [0.0; GROUP]),
    };
    let mut squares = squares.map(|square| S::lift(square, radius.precision()));
    for (coordinate, row) in tile.as_chunks::<TILE>().0.iter().enumerate().skip(done) {
        for (lane, z) in row[group * GROUP..][..GROUP].iter().enumerate() {
            let entry = &mut points[lane * center.len() + coordinate];
            entry.set(z);
            *entry *= radius;
            *entry += &center[coordinate];
            squares[lane].add_product(z, z);
        }
    }
    squares
}

/// Overwrites the tile's `group`-th group with `vectors`.
pub(crate) fn write_group<S: Real>(tile: &mut [S], group: usize, vectors: &[S]) {
    let done = S::as_f64s_mut(tile)
        .zip(S::as_f64s(vectors))
        .map_or(0, |(tile, vectors)| wide::write(tile, group, vectors));
    let (dim, rows) = (vectors.len() / GROUP, tile.as_chunks_mut::<TILE>().0);
    for (lane, vector) in vectors.chunks_exact(dim).enumerate() {
        vector[done..]
            .iter()
            .zip(&mut rows[done..])
            .for_each(|(entry, row)| row[group * GROUP + lane].set(entry));
    }
}

/// Each function moves the leading coordinates four at a time, and says how many it moved.
#[cfg(target_arch = "x86_64")]
mod wide {
    use std::array::from_fn;

    use pulp::x86::V3;
    use pulp::{NullaryFnOnce, cast};

    use super::{GROUP, TILE};

    type Square = [[f64; GROUP]; GROUP];
    /// With the squared norms of the parts that were moved.
    type Moved = (usize, [f64; GROUP]);

    pub fn read(tile: &[f64], group: usize, center: &[f64], radius: f64, vectors: &mut [f64]) -> Moved {
        V3::try_new().map_or((0, [0.0; GROUP]), |simd| {
            simd.vectorize(Read(simd, tile, group, center, radius, vectors))
        })
    }

    pub fn write(tile: &mut [f64], group: usize, vectors: &[f64]) -> usize {
        V3::try_new().map_or(0, |simd| simd.vectorize(Write(simd, tile, group, vectors)))
    }

    // Closures would not be inlined into the code that enables the vector instructions.
    struct Read<'a>(V3, &'a [f64], usize, &'a [f64], f64, &'a mut [f64]);
    struct Write<'a>(V3, &'a mut [f64], usize, &'a [f64]);

    impl NullaryFnOnce for Read<'_> {
        type Output = Moved;

        #[inline(always)]
        fn call(self) -> Moved {
            let Self(simd, tile, group, center, radius, vectors) = self;
            let (avx, radius) = (simd.avx, cast([radius; GROUP]));
            let (dim, bands) = (vectors.len() / GROUP, tile.as_chunks::<{ GROUP * TILE }>().0);
            let mut each = vectors.chunks_exact_mut(dim);
            let parts: [&mut [[f64; GROUP]]; GROUP] =
                from_fn(|_| each.next().unwrap_or_default().as_chunks_mut().0);
            let mut sums = [avx._mm256_setzero_pd(); GROUP];
            for (index, (rows, center)) in bands.iter().zip(center.as_chunks::<GROUP>().0).enumerate() {
                let square: Square = from_fn(|row| rows.as_chunks().0[row * TILE / GROUP + group]);
                sums =
                    from_fn(|row| simd.fma._mm256_fmadd_pd(cast(square[row]), cast(square[row]), sums[row]));
                let square = transposed(simd, square);
                for lane in 0..GROUP {
                    parts[lane][index] =
                        cast(avx._mm256_add_pd(cast(*center), avx._mm256_mul_pd(radius, cast(square[lane]))));
                }
            }
            let [a, b, c, d] = sums;
            (bands.len() * GROUP, cast(avx._mm256_add_pd(avx._mm256_add_pd(a, b), avx._mm256_add_pd(c, d))))
        }
    }

    impl NullaryFnOnce for Write<'_> {
        type Output = usize;

        #[inline(always)]
        fn call(self) -> usize {
            let Self(simd, tile, group, vectors) = self;
            let (dim, bands) = (vectors.len() / GROUP, tile.as_chunks_mut::<{ GROUP * TILE }>().0);
            let parts: [&[[f64; GROUP]]; GROUP] = from_fn(|lane| vectors[lane * dim..][..dim].as_chunks().0);
            for (index, rows) in bands.iter_mut().enumerate() {
                let square = transposed(simd, from_fn(|lane| parts[lane][index]));
                for (row, part) in square.into_iter().enumerate() {
                    rows.as_chunks_mut().0[row * TILE / GROUP + group % (TILE / GROUP)] = part;
                }
            }
            bands.len() * GROUP
        }
    }

    #[inline(always)]
    fn transposed(V3 { avx, .. }: V3, square: Square) -> Square {
        let [a, b, c, d] = cast(square);
        let (even, odd) = (avx._mm256_unpacklo_pd(a, b), avx._mm256_unpackhi_pd(a, b));
        let (later_even, later_odd) = (avx._mm256_unpacklo_pd(c, d), avx._mm256_unpackhi_pd(c, d));
        cast([
            avx._mm256_permute2f128_pd::<0x20>(even, later_even),
            avx._mm256_permute2f128_pd::<0x20>(odd, later_odd),
            avx._mm256_permute2f128_pd::<0x31>(even, later_even),
            avx._mm256_permute2f128_pd::<0x31>(odd, later_odd),
        ])
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod wide {
    pub fn read(_: &[f64], _: usize, _: &[f64], _: f64, _: &mut [f64]) -> (usize, [f64; super::GROUP]) {
        (0, [0.0; super::GROUP])
    }

    pub fn write(_: &mut [f64], _: usize, _: &[f64]) -> usize {
        0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linalg::{lift, zeros};
    use crate::scalar::{Float, Precision};

    fn check<S: Real>(dim: usize, precision: Precision) {
        let tile = lift::<S>(&Vec::from_iter((1..=dim * TILE).map(|n| n as f64)), precision);
        for group in 0..TILE / GROUP {
            let (mut vectors, mut copy) = (zeros(GROUP * dim, precision), zeros(dim * TILE, precision));
            let (center, one) = (&tile[..dim], S::one(precision));
            let squares = read_group_around(&tile, group, center, &one.int(3), &mut vectors);
            for (lane, square) in squares.iter().enumerate() {
                let expected: usize =
                    (0..dim).map(|row| (row * TILE + group * GROUP + lane + 1).pow(2)).sum();
                assert_eq!(*square, one.int(expected as i64), "d = {dim}");
            }
            for (index, entry) in vectors.iter().enumerate() {
                let offset = &tile[index % dim * TILE + group * GROUP + index / dim];
                assert_eq!(*entry, one.int(3) * offset + &center[index % dim], "d = {dim}");
            }
            read_group_around(&tile, group, &zeros(dim, precision), &one, &mut vectors);
            write_group(&mut copy, group, &vectors);
            for (index, entry) in copy.iter().enumerate() {
                assert!(if index % TILE / GROUP == group { *entry == tile[index] } else { entry.is_zero() });
            }
        }
    }

    #[test]
    fn a_group_moves_out_and_back_in_any_dimension_and_touches_no_other() {
        for dim in (1..=13).chain([101]) {
            check::<f64>(dim, Precision::F64);
            check::<Float>(dim, Precision::of_bits(64));
        }
    }
}
